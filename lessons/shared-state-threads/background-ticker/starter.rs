use std::sync::Arc;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::thread::{self, JoinHandle};
use std::time::Duration;

struct Ticker {
    count: Arc<AtomicU64>,
    stop: Arc<AtomicBool>,
    worker: Option<JoinHandle<()>>,
}

impl Ticker {
    fn start<F>(every: Duration, mut beat: F) -> Self
    where
        F: FnMut() + Send + 'static,
    {
        todo!()
    }

    fn beats(&self) -> u64 {
        todo!()
    }
}

impl Drop for Ticker {
    fn drop(&mut self) {
        todo!()
    }
}
