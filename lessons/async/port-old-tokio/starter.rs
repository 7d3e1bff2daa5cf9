use std::fs::File;
use std::io;
use std::path::Path;
use std::time::Duration;
use tokio::prelude::*;

async fn log_slowly(path: &Path, lines: &[&str], pause: Duration) -> io::Result<()> {
    let mut file = File::create(path)?;
    for line in lines {
        tokio::time::delay_for(pause).await;
        file.write_all(format!("{line}\n").as_bytes())?;
    }
    Ok(())
}
