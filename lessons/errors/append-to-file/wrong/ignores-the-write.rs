// fails: running_out_of_room_is_an_error
// note: Errors from opening reach the caller, but a failed write does not. Writing returns a
//   `Result` too, so pass that up as well. If you use a `BufWriter`, the error may only appear
//   when you `flush` it.
fn append_line(path: &Path, line: &str) -> io::Result<()> {
    let mut file = OpenOptions::new().append(true).create(true).open(path)?;
    let _ = writeln!(file, "{line}");
    Ok(())
}
