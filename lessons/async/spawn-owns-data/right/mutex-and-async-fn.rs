use std::sync::{Arc, Mutex};
use tokio::io::{self, DuplexStream};
use tokio::task::JoinHandle;

#[derive(Clone, Default)]
struct Meter {
    bytes: Arc<Mutex<u64>>,
}

impl Meter {
    fn add(&self, bytes: u64) {
        *self.bytes.lock().unwrap() += bytes;
    }

    fn total(&self) -> u64 {
        *self.bytes.lock().unwrap()
    }
}

async fn copy_owned(mut from: DuplexStream, mut to: DuplexStream) -> io::Result<u64> {
    io::copy(&mut from, &mut to).await
}

fn start_relay(reader: DuplexStream, writer: DuplexStream) -> JoinHandle<io::Result<u64>> {
    tokio::spawn(copy_owned(reader, writer))
}
