// error: E0277 in tests
// mentions: Clone
// note: Your future asks for `Clone`, and the tests use a type without it. A future yields only
//   once, so it can give up the value itself. Look at what `Option` offers for moving a value out.
impl<T: Clone> Future for Prepared<T> {
    type Output = Result<T, String>;

    fn poll(self: Pin<&mut Self>, _cx: &mut Context<'_>) -> Poll<Self::Output> {
        Poll::Ready(self.outcome.clone().unwrap())
    }
}
