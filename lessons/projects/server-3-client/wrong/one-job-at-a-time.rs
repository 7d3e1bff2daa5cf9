// fails: jobs_run_at_once_and_keep_their_order
// note: Single jobs work, so look at `fetch_all`. Awaiting each job in a loop runs them in turn.
//   Make all the futures first, and await them together in a way that keeps their order.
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
    let mut results = Vec::new();
    for job in jobs {
        results.push(fetch(job).await);
    }
    results
}
