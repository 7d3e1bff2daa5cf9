use tokio::io::{AsyncBufReadExt, BufReader};

async fn count_matches(folder: &Path, word: &str) -> io::Result<usize> {
    let mut tasks = tokio::task::JoinSet::new();
    let mut entries = fs::read_dir(folder).await?;
    while let Some(entry) = entries.next_entry().await? {
        if entry.metadata().await?.is_dir() {
            continue;
        }
        let word = word.to_owned();
        tasks.spawn(async move {
            let mut lines = BufReader::new(fs::File::open(entry.path()).await?).lines();
            let mut count = 0;
            while let Some(line) = lines.next_line().await? {
                count += usize::from(line.contains(&word));
            }
            io::Result::Ok(count)
        });
    }
    tasks.join_all().await.into_iter().sum()
}
