use std::collections::HashMap;
use std::hash::Hash;
use std::sync::{Arc, Mutex};
use std::thread;

type BallotBox = Box<dyn Iterator<Item = String> + Send>;

fn record<K: Hash + Eq>(totals: &Mutex<HashMap<K, u32>>, name: K) {
    todo!()
}

fn tally(boxes: Vec<BallotBox>) -> HashMap<String, u32> {
    todo!()
}
