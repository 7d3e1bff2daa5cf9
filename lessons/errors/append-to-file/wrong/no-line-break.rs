// fails: a_missing_journal_is_created, earlier_lines_are_kept
// note: The journal does not end up with the expected text. Check that the file is
//   opened for appending, and that each line is written as it is, followed by
//   exactly one `\n`.
fn append_line(path: &Path, line: &str) -> io::Result<()> {
    let mut options = OpenOptions::new();
    options.append(true).create(true);
    let mut file = options.open(path)?;
    write!(file, "{line}")
}
