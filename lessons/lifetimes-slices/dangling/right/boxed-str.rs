fn slug(title: &str) -> Box<str> {
    let words: Vec<_> = title.split_whitespace().map(str::to_lowercase).collect();
    words.join("-").into()
}
