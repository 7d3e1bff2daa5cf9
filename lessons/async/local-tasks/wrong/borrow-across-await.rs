// fails: a_quiet_feed_does_not_hold_up_the_others, the_board_can_be_read_while_waiting
// note: The totals come out right in the end, but the board is no use while the feeds are open. Add each
//   arrival straight away, with a borrow that begins after the `.await` and ends before the next.
async fn keep_score(board: Board, feeds: Vec<Feed>) {
    let tasks = LocalSet::new();
    for (name, mut feed) in feeds {
        let board = Rc::clone(&board);
        tasks.spawn_local(async move {
            let mut scores = board.borrow_mut();
            while let Some(points) = feed.recv().await {
                *scores.entry(name.clone()).or_insert(0) += points;
            }
        });
    }
    tasks.await;
}
