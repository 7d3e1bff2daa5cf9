// fails: a_line_counts_once, an_unreadable_file_is_an_error, matches_are_summed_over_all_files, subfolders_are_skipped
// note: The tasks start, but neither their counts nor their errors reach the caller. `spawn` returns before the
//   work is done, so keep every handle and await it before you give a total.
use std::sync::{Arc, Mutex};

async fn count_matches(folder: &Path, word: &str) -> io::Result<usize> {
    let mut paths = Vec::new();
    let mut entries = fs::read_dir(folder).await?;
    while let Some(entry) = entries.next_entry().await? {
        if entry.file_type().await?.is_file() {
            paths.push(entry.path());
        }
    }
    let total = Arc::new(Mutex::new(0));
    for path in paths {
        let (total, word) = (Arc::clone(&total), word.to_string());
        tokio::spawn(async move {
            let text = fs::read_to_string(path).await?;
            *total.lock().unwrap() += text.lines().filter(|line| line.contains(&word)).count();
            io::Result::Ok(())
        });
    }
    Ok(*total.lock().unwrap())
}
