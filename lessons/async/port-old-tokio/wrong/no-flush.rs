// fails: every_line_is_in_the_file_when_it_finishes
// note: When your function finishes, the file does not yet hold exactly the lines asked for. If the end is
//   missing, the last write is still queued on another thread, and you need to wait for it.
use std::{io, path::Path, time::Duration};
use tokio::fs::File;
use tokio::io::AsyncWriteExt;

async fn log_slowly(path: &Path, lines: &[&str], pause: Duration) -> io::Result<()> {
    let mut file = File::create(path).await?;
    for line in lines {
        tokio::time::sleep(pause).await;
        file.write_all(format!("{line}\n").as_bytes()).await?;
    }
    Ok(())
}
