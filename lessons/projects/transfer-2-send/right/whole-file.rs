fn send(input: &mut impl BufRead, server: SocketAddr) -> io::Result<String> {
    let mut stream = TcpStream::connect(server)?;
    let path = input.lines().next().ok_or(io::ErrorKind::UnexpectedEof)??;
    let body = std::fs::read(path)?;
    stream.write_all(&(body.len() as u64).to_be_bytes())?;
    stream.write_all(&body)?;
    stream.shutdown(Shutdown::Write)?;
    let mut receipt = String::new();
    stream.read_to_string(&mut receipt)?;
    Ok(receipt)
}
