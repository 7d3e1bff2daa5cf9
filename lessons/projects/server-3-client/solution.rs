use std::path::PathBuf;
use tokio::fs::File;
use tokio::io::{self, AsyncBufReadExt, AsyncReadExt};
use tokio::io::{AsyncWriteExt, BufReader};
use tokio::net::{TcpListener, TcpStream};

async fn echo(mut socket: TcpStream) -> io::Result<()> {
    let (mut reader, mut writer) = socket.split();
    writer.write_all(b"ready\n").await?;
    io::copy(&mut reader, &mut writer).await?;
    Ok(())
}

async fn serve<F>(listener: TcpListener, handle: fn(TcpStream) -> F) -> io::Result<()>
where
    F: Future<Output = io::Result<()>> + Send + 'static,
{
    loop {
        let (socket, _) = listener.accept().await?;
        tokio::spawn(handle(socket));
    }
}

const MAX_LINE: usize = 64;

async fn number_lines(mut socket: TcpStream) -> io::Result<()> {
    let (reader, mut writer) = socket.split();
    let mut reader = BufReader::new(reader);
    for n in 1u64.. {
        let mut line = String::new();
        let mut limited = (&mut reader).take(MAX_LINE as u64 + 1);
        limited.read_line(&mut line).await?;
        let text = line.strip_suffix('\n').unwrap_or(&line);
        if line.is_empty() || text.len() > MAX_LINE {
            break;
        }
        let reply = format!("{n}: {text}\n");
        writer.write_all(reply.as_bytes()).await?;
    }
    Ok(())
}

struct Job {
    address: String,
    request: Vec<u8>,
    path: PathBuf,
}

async fn fetch(job: &Job) -> io::Result<u64> {
    let mut socket = TcpStream::connect(&job.address).await?;
    let mut file = File::create(&job.path).await?;
    let (mut reader, mut writer) = socket.split();
    let send = async {
        writer.write_all(&job.request).await?;
        writer.shutdown().await
    };
    let save = io::copy(&mut reader, &mut file);
    let ((), length) = tokio::try_join!(send, save)?;
    Ok(length)
}

async fn fetch_all(jobs: &[Job]) -> Vec<io::Result<u64>> {
    futures::future::join_all(jobs.iter().map(fetch)).await
}
