// fails: equal_scores_are_in_order_of_name, the_highest_score_comes_first
// note: The lines are not in the order asked for. A `HashMap` yields its entries in a random
//   order, so collect them and sort: by score, downwards, and then by name.
fn scoreboard(scores: &HashMap<String, u32>) -> String {
    let lines: Vec<_> = scores
        .iter()
        .map(|(name, score)| format!("{name}: {score}"))
        .collect();
    lines.join("\n")
}
