// error: E0277 in tests
// mentions: is not a future
// note: The tests hold an `Answer` that your code does not make a future. The `impl` has to cover two
//   different future types, one for each variant, that share nothing but their output.
impl<A: Future + Unpin> Future for Answer<A, A> {
    type Output = A::Output;

    fn poll(self: Pin<&mut Self>, cx: &mut Context) -> Poll<A::Output> {
        let (Self::Cached(inner) | Self::Fetched(inner)) = self.get_mut();
        Pin::new(inner).poll(cx)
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
