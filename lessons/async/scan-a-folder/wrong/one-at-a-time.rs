// fails: every_file_has_a_task_before_any_is_awaited
// note: The total is right, but the files do not each have a task running at the same time. Spawn one for
//   every file in a first loop, and await the handles only in a second.
async fn count_matches(folder: &Path, word: &str) -> io::Result<usize> {
    let mut total = 0;
    let mut entries = fs::read_dir(folder).await?;
    while let Some(entry) = entries.next_entry().await? {
        if entry.file_type().await?.is_file() {
            let text = tokio::spawn(fs::read_to_string(entry.path())).await??;
            total += text.lines().filter(|line| line.contains(word)).count();
        }
    }
    Ok(total)
}
