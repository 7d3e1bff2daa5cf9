// fails: a_countdown_ends_after_one, a_countdown_from_zero_is_empty, endless_extras_stop_at_the_limit, the_extras_follow_the_countdown
// note: The countdown does not end where it should, so the extras never get their proper turn. After 1,
//   the answer is `Ready(None)`. Neither a zero nor `Pending` tells anyone that a stream is over.
impl Stream for Countdown {
    type Item = u32;

    fn poll_next(mut self: Pin<&mut Self>, _cx: &mut Context) -> Poll<Option<u32>> {
        let current = self.0;
        self.0 = current.saturating_sub(1);
        Poll::Ready(Some(current))
    }
}

async fn announce(
    from: u32,
    extras: impl Iterator<Item = u32>,
    limit: usize,
    sink: Sender<String>,
) -> Result<(), SendError> {
    Countdown(from)
        .chain(stream::iter(extras))
        .take(limit)
        .map(|n| Ok(format!("{n:03}")))
        .forward(sink)
        .await
}
