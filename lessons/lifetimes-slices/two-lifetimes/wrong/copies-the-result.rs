// error: E0308 in tests
// note: The tests lend two `&str`s and expect an `Option<&str>`. There is no need to copy: the
//   result is a piece of `text`, and the signature only has to say so.
fn after(text: &str, marker: &str) -> Option<String> {
    let start = text.find(marker)? + marker.len();
    Some(text[start..].to_string())
}
