use std::pin::Pin;
use std::task::{Context, Poll};

struct Prepared<T> {
    outcome: Option<Result<T, String>>,
}

impl<T> Prepared<T> {
    fn new(outcome: Result<T, String>) -> Self {
        let outcome = Some(outcome);
        Self { outcome }
    }
}

impl<T> Future for Prepared<T> {
    type Item = T;
    type Error = String;

    fn poll(&mut self) -> Poll<Result<T, String>> {
        Poll::Ready(self.outcome.unwrap())
    }
}
