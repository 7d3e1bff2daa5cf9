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

// New in this step:
fn send(input: &mut impl BufRead, server: SocketAddr) -> io::Result<String> {
    todo!()
}
