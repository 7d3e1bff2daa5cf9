// fails: the_runtime_thread_never_touches_the_file
// note: The file is created or written on the runtime's own thread, so a slow disk would hold up every
//   other task. Check where your `File` comes from: tokio has one whose calls you await.
use std::fs::File;
use std::io::{self, Write};
use std::{path::Path, time::Duration};

async fn log_slowly(path: &Path, lines: &[&str], pause: Duration) -> io::Result<()> {
    let mut file = File::create(path)?;
    for line in lines {
        tokio::time::sleep(pause).await;
        writeln!(file, "{line}")?;
    }
    Ok(())
}
