// fails: newlines_go_only_between_lines
// note: The lines and their order are right, but the separators are not. There is one `\n` fewer
//   than there are lines, which is what `join` gives you.
fn scoreboard(scores: &HashMap<String, u32>) -> String {
    let mut entries: Vec<_> = scores.iter().collect();
    entries.sort_by(|a, b| b.1.cmp(a.1).then(a.0.cmp(b.0)));
    entries
        .iter()
        .map(|(name, score)| format!("{name}: {score}\n"))
        .collect()
}
