use std::pin::Pin;
use std::task::{Context, Poll, ready};

struct Then<A, F, B> {
    first: A,
    next: Option<F>,
    second: Option<B>,
}

fn then<A, F, B>(first: A, next: F) -> Then<A, F, B> {
    Then {
        first,
        next: Some(next),
        second: None,
    }
}

impl<A, F, B> Future for Then<A, F, B>
where
    A: Future + Unpin,
    F: FnOnce(A::Output) -> B + Unpin,
    B: Future + Unpin,
{
    type Output = B::Output;

    fn poll(self: Pin<&mut Self>, cx: &mut Context) -> Poll<B::Output> {
        let this = self.get_mut();
        loop {
            if let Some(second) = &mut this.second {
                return Pin::new(second).poll(cx);
            }
            let output = ready!(Pin::new(&mut this.first).poll(cx));
            let next = this.next.take().expect("called only once");
            this.second = Some(next(output));
        }
    }
}
