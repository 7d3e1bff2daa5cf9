// error: E0515
// mentions: temporary value
// note: A value with no name is dropped when the function returns, just like a local. No
//   lifetime annotation can keep it alive, so give the value itself to the caller.
fn slug(title: &str) -> &'static str {
    let lower = title.to_lowercase();
    let words: Vec<&str> = lower.split_whitespace().collect();
    &words.join("-")
}
