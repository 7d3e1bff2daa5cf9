// fails: a_quiet_feed_does_not_hold_up_the_others
// note: One feed works, but a second is not served while the first is waiting. Start a task for every feed
//   before you wait for any of them.
async fn keep_score(board: Board, feeds: Vec<Feed>) {
    for (name, mut feed) in feeds {
        while let Some(points) = feed.recv().await {
            *board.borrow_mut().entry(name.clone()).or_insert(0) += points;
        }
    }
}
