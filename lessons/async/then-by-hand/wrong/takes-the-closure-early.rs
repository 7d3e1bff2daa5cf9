// fails: both_futures_may_pause_many_times
// note: It goes wrong when `first` is not ready at its first poll. Whatever you `take` out of the
//   struct before a `Pending` is lost with the other locals, so take it only once `first` has finished.
impl<A, F, B> Future for Then<A, F, B>
where
    A: Future + Unpin,
    F: FnOnce(A::Output) -> B + Unpin,
    B: Future + Unpin,
{
    type Output = B::Output;

    fn poll(self: Pin<&mut Self>, cx: &mut Context) -> Poll<B::Output> {
        let this = self.get_mut();
        if let Some(next) = this.next.take() {
            let a = ready!(Pin::new(&mut this.first).poll(cx));
            this.second = Some(next(a));
        }
        Pin::new(this.second.as_mut().unwrap()).poll(cx)
    }
}
