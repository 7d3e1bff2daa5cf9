async fn number_lines(socket: TcpStream) -> io::Result<()> {
    let mut socket = BufReader::new(socket);
    let (mut line, mut count) = (Vec::new(), 0);
    loop {
        match socket.read_u8().await.ok() {
            None if line.is_empty() => return Ok(()),
            None | Some(b'\n') => {
                count += 1;
                let reply = format!("{count}: {}\n", String::from_utf8_lossy(&line));
                socket.write_all(reply.as_bytes()).await?;
                line.clear();
            }
            Some(_) if line.len() == MAX_LINE => return Err(io::Error::other("line too long")),
            Some(byte) => line.push(byte),
        }
    }
}
