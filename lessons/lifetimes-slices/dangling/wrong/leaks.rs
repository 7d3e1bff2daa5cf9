// fails: the_caller_owns_the_slug
// note: The text is right, but the caller does not own it. A reference to new text can leave the
//   function only if the text is leaked, which loses memory on every call.
fn slug(title: &str) -> &'static str {
    let lower = title.to_lowercase();
    let words: Vec<&str> = lower.split_whitespace().collect();
    words.join("-").leak()
}
