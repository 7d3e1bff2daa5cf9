// fails: serve_does_not_wait_for_a_silent_client, serve_outlives_a_handler_that_fails
// note: `echo` is right, but `serve` does not get to the next client. With `handle(socket).await?`
//   in the loop, one client can both stall the server and end it. Give each its own task.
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
        handle(socket).await?;
    }
}
