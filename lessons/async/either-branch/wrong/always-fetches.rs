// fails: a_cached_value_is_used_without_fetching
// note: Your future works, but `look_up` mishandles a cached value. It should come back as it is, and
//   `fetch` should be called only on the path that has none.
impl<A: Future + Unpin, B: Future<Output = A::Output> + Unpin> Future for Answer<A, B> {
    type Output = A::Output;

    fn poll(self: Pin<&mut Self>, cx: &mut Context) -> Poll<A::Output> {
        match self.get_mut() {
            Self::Cached(inner) => Pin::new(inner).poll(cx),
            Self::Fetched(inner) => Pin::new(inner).poll(cx),
        }
    }
}

fn look_up<F: Future<Output = u32>>(
    cached: Option<u32>,
    fetch: impl FnOnce() -> F,
) -> Answer<Ready<u32>, F> {
    cached
        .map(ready)
        .map_or(Answer::Fetched(fetch()), Answer::Cached)
}
