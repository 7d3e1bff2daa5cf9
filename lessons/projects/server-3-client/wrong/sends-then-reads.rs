// fails: a_large_request_does_not_stall
// note: Small exchanges work, but a large one does not get through whole. If the request is
//   awaited before the reply is read, both ends fill their buffers and wait. Drive the two
//   directions together, each to its end.
async fn fetch(job: &Job) -> io::Result<u64> {
    let mut socket = TcpStream::connect(&job.address).await?;
    let mut file = File::create(&job.path).await?;
    let (mut reader, mut writer) = socket.split();
    let send = async {
        writer.write_all(&job.request).await?;
        writer.shutdown().await
    };
    let save = io::copy(&mut reader, &mut file);
    send.await?;
    let length = save.await?;
    Ok(length)
}

async fn fetch_all(jobs: &[Job]) -> Vec<io::Result<u64>> {
    futures::future::join_all(jobs.iter().map(fetch)).await
}
