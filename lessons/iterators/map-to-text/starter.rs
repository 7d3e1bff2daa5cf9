use std::collections::HashMap;

fn scoreboard(scores: &HashMap<String, u32>) -> String {
    todo!()
}
