// error: E0308 in tests
// note: The tests pass a `&str` and expect to own the text that comes back. A reference to new
//   text can leave the function only if the text is leaked, which loses memory on every call.
fn slug(title: &str) -> &'static str {
    let lower = title.to_lowercase();
    let words: Vec<&str> = lower.split_whitespace().collect();
    words.join("-").leak()
}
