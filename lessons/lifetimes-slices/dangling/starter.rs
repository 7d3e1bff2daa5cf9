fn slug(title: &str) -> &str {
    let lower = title.to_lowercase();
    let words: Vec<&str> = lower.split_whitespace().collect();
    let joined = words.join("-");
    &joined
}
