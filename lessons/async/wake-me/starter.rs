use std::pin::Pin;
use std::sync::{Arc, Mutex};
use std::task::{Context, Poll, Waker};

#[derive(Default)]
struct State {
    open: bool,
    waker: Option<Waker>,
}

struct Opener(Arc<Mutex<State>>);
struct Opened(Arc<Mutex<State>>);

fn latch() -> (Opener, Opened) {
    let state = Arc::default();
    (Opener(Arc::clone(&state)), Opened(state))
}

impl Opener {
    fn open(self) {
        todo!()
    }
}

impl Future for Opened {
    type Output = ();

    fn poll(self: Pin<&mut Self>, cx: &mut Context) -> Poll<()> {
        todo!()
    }
}
