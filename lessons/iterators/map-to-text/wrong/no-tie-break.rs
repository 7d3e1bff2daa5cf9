// fails: equal_scores_are_in_order_of_name
// note: The scores are in order, but ties are not. Unless the sort also compares the names,
//   upwards, equal scores stay in the map's random order.
fn scoreboard(scores: &HashMap<String, u32>) -> String {
    let mut entries: Vec<_> = scores.iter().collect();
    entries.sort_by(|a, b| b.1.cmp(a.1));
    let lines: Vec<_> = entries
        .iter()
        .map(|(name, score)| format!("{name}: {score}"))
        .collect();
    lines.join("\n")
}
