// fails: an_unreadable_file_is_an_error
// note: A file that cannot be read as text does not come back as an error. Counting it as zero gives a total
//   that only looks complete. Let the task return a `Result`, and pass on both layers when you await it.
async fn count_matches(folder: &Path, word: &str) -> io::Result<usize> {
    let mut tasks = Vec::new();
    let mut entries = fs::read_dir(folder).await?;
    while let Some(entry) = entries.next_entry().await? {
        let word = word.to_string();
        tasks.push(tokio::spawn(async move {
            let text = fs::read_to_string(entry.path()).await.unwrap_or_default();
            text.lines().filter(|line| line.contains(&word)).count()
        }));
    }
    let mut total = 0;
    for task in tasks {
        total += task.await?;
    }
    Ok(total)
}
