// fails: a_cut_off_upload_is_an_error
// note: Whole uploads work, but a cut-off one must give `UnexpectedEof`. Neither `read` nor
//   `io::copy` counts the end of the source as an error, so compare what came with what was promised.
fn receive(source: &mut impl Read, path: &Path) -> io::Result<u64> {
    let mut header = [0; 8];
    source.read_exact(&mut header)?;
    let length = u64::from_be_bytes(header);
    let mut body = source.take(length);
    let mut file = File::create(path)?;
    let mut chunk = [0; 4096];
    while body.limit() > 0 {
        match body.read(&mut chunk)? {
            0 => break,
            n => file.write_all(&chunk[..n])?,
        }
    }
    Ok(length)
}
