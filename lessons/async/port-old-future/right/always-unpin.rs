impl<T> Unpin for Prepared<T> {}

impl<T> Future for Prepared<T> {
    type Output = Result<T, String>;

    fn poll(mut self: Pin<&mut Self>, _: &mut Context) -> Poll<Result<T, String>> {
        match std::mem::take(&mut self.outcome) {
            Some(outcome) => Poll::Ready(outcome),
            None => panic!("already finished"),
        }
    }
}
