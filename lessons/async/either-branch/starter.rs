use std::future::{Ready, ready};
use std::pin::Pin;
use std::task::{Context, Poll};

enum Answer<A, B> {
    Cached(A),
    Fetched(B),
}

// This needs more bounds.
impl<A: Future, B> Future for Answer<A, B> {
    type Output = A::Output;

    fn poll(self: Pin<&mut Self>, cx: &mut Context) -> Poll<A::Output> {
        todo!()
    }
}

fn look_up<F: Future<Output = u32>>(
    cached: Option<u32>,
    fetch: impl FnOnce() -> F,
) -> Answer<Ready<u32>, F> {
    todo!()
}
