// fails: a_missing_journal_is_created
// note: An existing journal is fine, but the very first line is not. Appending does
//   not create a missing file: that is a switch of its own.
fn append_line(path: &Path, line: &str) -> io::Result<()> {
    let mut options = OpenOptions::new();
    options.append(true);
    let mut file = options.open(path)?;
    writeln!(file, "{line}")
}
