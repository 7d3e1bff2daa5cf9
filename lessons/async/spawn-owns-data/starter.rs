use std::cell::Cell;
use std::rc::Rc;
use tokio::io::{self, DuplexStream};
use tokio::task::JoinHandle;

type Task<T> = JoinHandle<io::Result<T>>;

#[derive(Clone, Default)]
struct Meter(Rc<Cell<u64>>);

impl Meter {
    fn add(&self, bytes: u64) {
        self.0.set(self.0.get() + bytes);
    }

    fn total(&self) -> u64 {
        self.0.get()
    }
}

fn start_relay(mut reader: DuplexStream, mut writer: DuplexStream) -> Task<u64> {
    tokio::spawn(io::copy(&mut reader, &mut writer))
}

fn report(relay: Task<u64>, meter: Meter) -> Task<()> {
    tokio::spawn(async move {
        let copied = relay.await?;
        meter.add(copied?);
        Ok(())
    })
}
