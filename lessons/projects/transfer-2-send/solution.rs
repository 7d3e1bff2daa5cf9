use std::fs::File;
use std::io::{self, BufRead, Read, Write};
use std::net::{Shutdown, SocketAddr, TcpStream};
use std::path::Path;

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
            n => file.write_all(&chunk[..n])?,
        }
    }
    Ok(length)
}

fn send(input: &mut impl BufRead, server: SocketAddr) -> io::Result<String> {
    let mut line = String::new();
    input.read_line(&mut line)?;
    let mut file = File::open(line.trim_end_matches(['\r', '\n']))?;
    let mut socket = TcpStream::connect(server)?;
    socket.write_all(&file.metadata()?.len().to_be_bytes())?;
    io::copy(&mut file, &mut socket)?;
    socket.shutdown(Shutdown::Write)?;
    io::read_to_string(socket)
}
