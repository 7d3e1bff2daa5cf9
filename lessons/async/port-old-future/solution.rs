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

impl<T: Unpin> Future for Prepared<T> {
    type Output = Result<T, String>;

    fn poll(self: Pin<&mut Self>, _cx: &mut Context<'_>) -> Poll<Self::Output> {
        let outcome = self.get_mut().outcome.take();
        Poll::Ready(outcome.expect("polled after it finished"))
    }
}
