use futures::channel::mpsc::{SendError, Sender};
use futures::{Stream, StreamExt, stream};
use std::pin::Pin;
use std::task::{Context, Poll};

struct Countdown(u32);

impl Stream for Countdown {
    type Item = u32;

    fn poll_next(self: Pin<&mut Self>, _cx: &mut Context) -> Poll<Option<u32>> {
        todo!()
    }
}

async fn announce(
    from: u32,
    extras: impl Iterator<Item = u32>,
    limit: usize,
    sink: Sender<String>,
) -> Result<(), SendError> {
    todo!()
}
