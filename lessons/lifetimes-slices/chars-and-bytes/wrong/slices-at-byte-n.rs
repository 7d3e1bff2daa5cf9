// fails: wide_characters_stay_whole
// note: ASCII works, since each character is one byte. For other text, `n` characters and `n`
//   bytes are different amounts, and both the range and the length that you return need bytes.
fn prefix(name: &str, n: usize) -> (&str, usize) {
    let end = n.min(name.len());
    (&name[..end], end)
}
