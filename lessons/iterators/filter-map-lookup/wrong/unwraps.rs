// fails: malformed_lines_are_skipped
// note: Good lines work, but a malformed one must simply be left out. `unwrap` panics on it, and
//   a default invents an entry. `filter_map` already drops each `None` and carries on.
fn populations(lines: &[&str]) -> HashMap<String, u32> {
    lines.iter().map(|line| parse_line(line).unwrap()).collect()
}
