use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;
use tokio::sync::mpsc::Receiver;
use tokio::task::LocalSet;

type Board = Rc<RefCell<HashMap<String, u32>>>;
type Feed = (String, Receiver<u32>);

async fn keep_score(board: Board, feeds: Vec<Feed>) {
    let tasks = LocalSet::new();
    for (name, mut feed) in feeds {
        let board = Rc::clone(&board);
        tasks.spawn_local(async move {
            while let Some(points) = feed.recv().await {
                let mut scores = board.borrow_mut();
                *scores.entry(name.clone()).or_insert(0) += points;
            }
        });
    }
    tasks.await;
}
