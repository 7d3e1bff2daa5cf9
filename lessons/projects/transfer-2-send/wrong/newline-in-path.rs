// fails: the_path_is_one_line_without_its_ending
// note: A bare path works, but not one with a line ending. `read_line` keeps the `\n` or
//   `\r\n`, which is no part of the name. Take a single line, and remove its ending.
fn send(input: &mut impl BufRead, server: SocketAddr) -> io::Result<String> {
    let mut line = String::new();
    input.read_line(&mut line)?;
    let mut file = File::open(line)?;
    let mut socket = TcpStream::connect(server)?;
    socket.write_all(&file.metadata()?.len().to_be_bytes())?;
    io::copy(&mut file, &mut socket)?;
    socket.shutdown(Shutdown::Write)?;
    io::read_to_string(socket)
}
