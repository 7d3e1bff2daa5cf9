impl<A, F, B> Future for Then<A, F, B>
where
    A: Future + Unpin,
    F: FnOnce(A::Output) -> B + Unpin,
    B: Future + Unpin,
{
    type Output = B::Output;

    fn poll(mut self: Pin<&mut Self>, cx: &mut Context) -> Poll<B::Output> {
        if self.second.is_none() {
            match Pin::new(&mut self.first).poll(cx) {
                Poll::Pending => return Poll::Pending,
                Poll::Ready(output) => self.second = self.next.take().map(|next| next(output)),
            }
        }
        Pin::new(self.second.as_mut().unwrap()).poll(cx)
    }
}
