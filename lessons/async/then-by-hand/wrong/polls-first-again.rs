// fails: the_first_future_is_left_alone_once_finished
// note: While the second future is pending, you go back and poll the first, which has already given
//   its output. Check which stage you are in before you poll anything.
impl<A, F, B> Future for Then<A, F, B>
where
    A: Future + Unpin,
    F: FnOnce(A::Output) -> B + Unpin,
    B: Future + Unpin,
{
    type Output = B::Output;

    fn poll(mut self: Pin<&mut Self>, cx: &mut Context) -> Poll<B::Output> {
        let output = ready!(Pin::new(&mut self.first).poll(cx));
        if let Some(next) = self.next.take() {
            self.second = Some(next(output));
        }
        Pin::new(self.second.as_mut().unwrap()).poll(cx)
    }
}
