use super::*;
use std::pin::Pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::task::{Context, Poll, Wake, Waker};

#[derive(Default)]
struct WaitingTask(AtomicBool);

impl Wake for WaitingTask {
    fn wake(self: Arc<Self>) {
        self.0.store(true, Ordering::SeqCst);
    }
}

impl WaitingTask {
    fn polls(self: &Arc<Self>, opened: &mut Opened) -> Poll<()> {
        let waker = Waker::from(Arc::clone(self));
        Pin::new(opened).poll(&mut Context::from_waker(&waker))
    }

    fn was_woken(&self) -> bool {
        self.0.load(Ordering::SeqCst)
    }
}

#[test]
fn a_shut_latch_stays_pending() {
    let (_opener, mut opened) = latch();
    let task = Arc::<WaitingTask>::default();
    assert_eq!(task.polls(&mut opened), Poll::Pending, "the first poll");
    assert_eq!(task.polls(&mut opened), Poll::Pending, "the second poll");
}

#[test]
fn a_latch_opened_before_the_first_poll_is_ready() {
    let (opener, mut opened) = latch();
    opener.open();
    let task = Arc::<WaitingTask>::default();
    assert_eq!(
        task.polls(&mut opened),
        Poll::Ready(()),
        "the first poll, after open"
    );
}

#[test]
fn nothing_is_woken_while_the_latch_is_shut() {
    let (_opener, mut opened) = latch();
    let task = Arc::<WaitingTask>::default();
    let _ = task.polls(&mut opened);
    let _ = task.polls(&mut opened);
    assert!(!task.was_woken(), "the waker was called before open");
}

#[test]
fn opening_from_another_thread_wakes_the_waiter() {
    let (opener, mut opened) = latch();
    let task = Arc::<WaitingTask>::default();
    let _ = task.polls(&mut opened);
    std::thread::spawn(move || opener.open()).join().unwrap();
    assert!(task.was_woken(), "open did not call the waker");
    assert_eq!(
        task.polls(&mut opened),
        Poll::Ready(()),
        "the poll after the wake-up"
    );
}

#[test]
fn the_newest_waker_is_woken() {
    let (opener, mut opened) = latch();
    let earlier = Arc::<WaitingTask>::default();
    let later = Arc::<WaitingTask>::default();
    let _ = earlier.polls(&mut opened);
    let _ = later.polls(&mut opened);
    opener.open();
    assert!(
        later.was_woken(),
        "two tasks polled in turn, and the second was not woken"
    );
}
