use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{Sender, channel};
use std::thread::{self, JoinHandle};
use std::time::Duration;

struct Ticker {
    count: Arc<AtomicU64>,
    stop: Sender<()>,
    worker: Option<JoinHandle<()>>,
}

impl Ticker {
    fn start(every: Duration, mut beat: impl FnMut() + Send + 'static) -> Self {
        let count = Arc::new(AtomicU64::new(0));
        let counter = count.clone();
        let (stop, stopped) = channel();
        let worker = thread::spawn(move || {
            loop {
                beat();
                counter.fetch_add(1, Ordering::Relaxed);
                if stopped.recv_timeout(every).is_ok() {
                    break;
                }
            }
        });
        Self {
            count,
            stop,
            worker: Some(worker),
        }
    }

    fn beats(&self) -> u64 {
        self.count.load(Ordering::Relaxed)
    }
}

impl Drop for Ticker {
    fn drop(&mut self) {
        self.stop.send(()).ok();
        self.worker.take().unwrap().join().unwrap();
    }
}
