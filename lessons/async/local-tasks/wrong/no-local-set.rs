// fails: a_quiet_feed_does_not_hold_up_the_others, it_finishes_only_when_every_feed_has_closed, points_are_added_to_each_score, the_board_can_be_read_while_waiting
// note: No task gets as far as scoring. Local tasks need a `LocalSet` that is running: the free `spawn_local`
//   panics outside one, and a set that is never awaited runs nothing.
async fn keep_score(board: Board, feeds: Vec<Feed>) {
    let mut handles = Vec::new();
    for (name, mut feed) in feeds {
        let board = Rc::clone(&board);
        handles.push(tokio::task::spawn_local(async move {
            while let Some(points) = feed.recv().await {
                *board.borrow_mut().entry(name.clone()).or_insert(0) += points;
            }
        }));
    }
    for handle in handles {
        handle.await.unwrap();
    }
}
