// fails: a_second_poll_panics
// note: The first poll is right, but the second returns as if nothing were amiss. Polling a finished
//   future is a bug in the caller, and a panic shows it where a quiet answer would hide it.
impl<T: Unpin> Future for Prepared<T> {
    type Output = Result<T, String>;

    fn poll(self: Pin<&mut Self>, _cx: &mut Context<'_>) -> Poll<Self::Output> {
        self.get_mut()
            .outcome
            .take()
            .map_or(Poll::Pending, Poll::Ready)
    }
}
