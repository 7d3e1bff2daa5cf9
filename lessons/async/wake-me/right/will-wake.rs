impl Opener {
    fn open(self) {
        let mut state = self.0.lock().unwrap();
        state.open = true;
        state.waker.iter().for_each(Waker::wake_by_ref);
    }
}

impl Future for Opened {
    type Output = ();

    fn poll(self: Pin<&mut Self>, cx: &mut Context) -> Poll<()> {
        let state = &mut *self.0.lock().unwrap();
        match &state.waker {
            _ if state.open => return Poll::Ready(()),
            Some(known) if known.will_wake(cx.waker()) => {}
            _ => state.waker = Some(cx.waker().clone()),
        }
        Poll::Pending
    }
}
