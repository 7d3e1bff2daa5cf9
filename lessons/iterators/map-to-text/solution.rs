use std::collections::HashMap;

fn scoreboard(scores: &HashMap<String, u32>) -> String {
    let mut entries: Vec<_> = scores.iter().collect();
    entries.sort_by(|a, b| b.1.cmp(a.1).then(a.0.cmp(b.0)));
    let lines: Vec<String> = entries
        .iter()
        .map(|(name, score)| format!("{name}: {score}"))
        .collect();
    lines.join("\n")
}
