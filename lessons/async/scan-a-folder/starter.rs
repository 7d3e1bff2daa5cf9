use std::io;
use std::path::Path;
use tokio::fs;

async fn count_matches(folder: &Path, word: &str) -> io::Result<usize> {
    todo!()
}
