use futures::FutureExt;

impl<T, A: Future<Output = T> + Unpin, B: Future<Output = T> + Unpin> Future for Answer<A, B> {
    type Output = T;

    fn poll(mut self: Pin<&mut Self>, cx: &mut Context) -> Poll<T> {
        match &mut *self {
            Answer::Cached(a) => a.poll_unpin(cx),
            Answer::Fetched(b) => b.poll_unpin(cx),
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
