use std::{path::Path, time::Duration};
use tokio::io::{self, AsyncWriteExt, BufWriter};
use tokio::{fs, time};

async fn log_slowly(path: &Path, lines: &[&str], pause: Duration) -> io::Result<()> {
    let mut log = BufWriter::new(fs::File::create(path).await?);
    for line in lines {
        time::sleep(pause).await;
        log.write_all(line.as_bytes()).await?;
        log.write_u8(b'\n').await?;
    }
    log.shutdown().await?;
    Ok(())
}
