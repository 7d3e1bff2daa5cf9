// fails: the_reply_is_saved_as_it_arrives
// note: Nothing reaches the job's file while the server is still sending. A reply may be larger
//   than memory, so write each piece as it comes instead of collecting them first.
async fn fetch(job: &Job) -> io::Result<u64> {
    let mut socket = TcpStream::connect(&job.address).await?;
    let (mut reader, mut writer) = socket.split();
    let send = async {
        writer.write_all(&job.request).await?;
        writer.shutdown().await
    };
    let mut reply = Vec::new();
    tokio::try_join!(send, reader.read_to_end(&mut reply))?;
    tokio::fs::write(&job.path, &reply).await?;
    Ok(reply.len() as u64)
}

async fn fetch_all(jobs: &[Job]) -> Vec<io::Result<u64>> {
    futures::future::join_all(jobs.iter().map(fetch)).await
}
