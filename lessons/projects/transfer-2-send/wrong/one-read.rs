// fails: the_whole_receipt_is_returned
// note: A short receipt works, but a longer one is cut or changed. One `read` or `read_line`
//   gives only a piece. Read until the server closes, and return the text untrimmed.
fn send(input: &mut impl BufRead, server: SocketAddr) -> io::Result<String> {
    let mut line = String::new();
    input.read_line(&mut line)?;
    let mut file = File::open(line.trim_end_matches(['\r', '\n']))?;
    let mut socket = TcpStream::connect(server)?;
    socket.write_all(&file.metadata()?.len().to_be_bytes())?;
    io::copy(&mut file, &mut socket)?;
    socket.shutdown(Shutdown::Write)?;
    let mut reply = [0; 1024];
    let n = socket.read(&mut reply)?;
    Ok(String::from_utf8_lossy(&reply[..n]).into_owned())
}
