use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use tokio::io::{self, DuplexStream};
use tokio::task::JoinHandle;

type Task<T> = JoinHandle<io::Result<T>>;

#[derive(Clone, Default)]
struct Meter(Arc<AtomicU64>);

impl Meter {
    fn add(&self, bytes: u64) {
        self.0.fetch_add(bytes, Ordering::Relaxed);
    }

    fn total(&self) -> u64 {
        self.0.load(Ordering::Relaxed)
    }
}

fn start_relay(mut reader: DuplexStream, mut writer: DuplexStream) -> Task<u64> {
    tokio::spawn(async move { io::copy(&mut reader, &mut writer).await })
}

fn report(relay: Task<u64>, meter: Meter) -> Task<()> {
    tokio::spawn(async move {
        let copied = relay.await?;
        meter.add(copied?);
        Ok(())
    })
}
