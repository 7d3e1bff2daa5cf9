// fails: a_short_name_is_returned_whole
// note: When the name has `n` characters or fewer, no character follows the prefix. The prefix
//   then ends where the name does.
fn prefix(name: &str, n: usize) -> (&str, usize) {
    let (end, _) = name.char_indices().nth(n).unwrap();
    (&name[..end], end)
}
