use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;
use tokio::sync::mpsc::Receiver;
use tokio::task::LocalSet;

type Board = Rc<RefCell<HashMap<String, u32>>>;
type Feed = (String, Receiver<u32>);

async fn keep_score(board: Board, feeds: Vec<Feed>) {
    todo!()
}
