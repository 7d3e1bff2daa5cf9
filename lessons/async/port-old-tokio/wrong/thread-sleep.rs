// fails: each_line_waits_on_the_tokio_timer
// note: The file is right, but tokio's clock did not see one pause for each line. `thread::sleep` stops
//   the whole thread without telling the runtime, and tokio's own sleep does nothing unless awaited.
use std::{io, path::Path, time::Duration};
use tokio::fs::File;
use tokio::io::AsyncWriteExt;

async fn log_slowly(path: &Path, lines: &[&str], pause: Duration) -> io::Result<()> {
    let mut file = File::create(path).await?;
    for line in lines {
        std::thread::sleep(pause);
        file.write_all(format!("{line}\n").as_bytes()).await?;
    }
    file.flush().await
}
