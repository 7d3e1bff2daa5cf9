// fails: a_large_upload_is_copied_in_chunks, an_upload_replaces_an_older_file, short_reads_are_put_together
// note: The stored files or their lengths do not match the uploads. A read often fills
//   only the start of the buffer, so write and count just the bytes that it reports.
fn receive(source: &mut impl Read, path: &Path) -> io::Result<u64> {
    let mut header = [0; 8];
    source.read_exact(&mut header)?;
    let length = u64::from_be_bytes(header);
    let mut body = source.take(length);
    let mut file = File::create(path)?;
    let mut chunk = [0; 4096];
    while body.limit() > 0 {
        match body.read(&mut chunk)? {
            0 => return Err(io::ErrorKind::UnexpectedEof.into()),
            _ => file.write_all(&chunk)?,
        }
    }
    Ok(length)
}
