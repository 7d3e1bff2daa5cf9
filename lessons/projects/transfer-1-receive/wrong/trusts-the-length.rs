// fails: a_cut_off_upload_is_an_error, a_large_upload_is_copied_in_chunks
// note: Small, whole uploads work, but large and cut-off ones do not. The sender chooses the length, so
//   never size a buffer by it. Reuse one of a fixed size, and check that as many bytes came as were promised.
fn receive(source: &mut impl Read, path: &Path) -> io::Result<u64> {
    let mut h = [0; 8];
    source.read_exact(&mut h)?;
    let len = u64::from_be_bytes(h);
    let mut v = vec![0; len as usize];
    source.read_exact(&mut v)?;
    File::create(path)?.write_all(&v)?;
    Ok(len)
}
