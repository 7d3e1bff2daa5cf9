// fails: earlier_lines_are_kept, running_out_of_room_is_an_error
// note: A new journal is fine, but one that has lines already does not end up with
//   the old followed by the new. `File::create` empties the file, and plain writing
//   starts at its beginning. Open it so that writes go to the end.
fn append_line(path: &Path, line: &str) -> io::Result<()> {
    let mut file = std::fs::File::create(path)?;
    writeln!(file, "{line}")
}
