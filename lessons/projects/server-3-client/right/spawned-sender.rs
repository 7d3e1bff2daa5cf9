use futures::stream::{FuturesOrdered, StreamExt};

async fn fetch(job: &Job) -> io::Result<u64> {
    let mut file = File::create(&job.path).await?;
    let (mut reader, mut writer) = TcpStream::connect(job.address.as_str()).await?.into_split();
    let request = job.request.clone();
    let sender = tokio::spawn(async move {
        writer.write_all(&request).await?;
        writer.shutdown().await
    });
    let length = io::copy(&mut reader, &mut file).await?;
    file.flush().await?;
    sender.await??;
    Ok(length)
}

async fn fetch_all(jobs: &[Job]) -> Vec<io::Result<u64>> {
    let running: FuturesOrdered<_> = jobs.iter().map(fetch).collect();
    running.collect().await
}
