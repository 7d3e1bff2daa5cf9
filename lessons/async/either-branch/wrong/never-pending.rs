// fails: a_cached_future_may_be_pending, a_fetched_future_may_be_pending
// note: Futures that are ready at once work, but waiting does not. `Pending` is an ordinary answer:
//   poll the inner future with the context that you were given, and pass on whatever it says.
impl<A: Future + Unpin, B: Future<Output = A::Output> + Unpin> Future for Answer<A, B> {
    type Output = A::Output;

    fn poll(self: Pin<&mut Self>, cx: &mut Context) -> Poll<A::Output> {
        let poll = match self.get_mut() {
            Self::Cached(inner) => Pin::new(inner).poll(cx),
            Self::Fetched(inner) => Pin::new(inner).poll(cx),
        };
        match poll {
            Poll::Ready(output) => Poll::Ready(output),
            Poll::Pending => unreachable!(),
        }
    }
}

fn look_up<F: Future<Output = u32>>(
    cached: Option<u32>,
    fetch: impl FnOnce() -> F,
) -> Answer<Ready<u32>, F> {
    cached
        .map(ready)
        .map_or_else(|| Answer::Fetched(fetch()), Answer::Cached)
}
