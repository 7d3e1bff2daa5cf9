use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};

fn scoreboard(scores: &HashMap<String, u32>) -> String {
    let ranked: BTreeSet<_> = scores.iter().map(|(n, s)| (Reverse(s), n)).collect();
    let mut text = String::new();
    for (Reverse(score), name) in ranked {
        if !text.is_empty() {
            text.push('\n');
        }
        text += &format!("{name}: {score}");
    }
    text
}
