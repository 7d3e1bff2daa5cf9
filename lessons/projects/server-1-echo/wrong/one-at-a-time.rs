// fails: serve_does_not_wait_for_a_silent_client
// note: Two clients cannot be connected at once. Awaiting the handler, or its `JoinHandle`,
//   keeps the loop from the next `accept`. Start a task, and leave it to run.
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
        handle(socket).await.ok();
    }
}
