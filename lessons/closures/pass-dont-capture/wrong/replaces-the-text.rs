// fails: earlier_text_is_kept
// note: The menu is right, but the text that was in `out` before the call has not stayed at the
//   front. Add to the end of the caller's string.
fn write_menu(out: &mut String, dishes: &[&str], width: usize) {
    let divider = || "-".repeat(width) + "\n";
    *out = divider();
    for dish in dishes {
        *out += &format!("{dish}\n");
    }
    *out += &divider();
}
