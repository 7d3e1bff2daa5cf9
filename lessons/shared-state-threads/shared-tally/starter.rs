use std::collections::HashMap;
use std::fmt::Debug;
use std::hash::Hash;
use std::sync::{Arc, Mutex};
use std::thread;

type BallotBox<K> = Box<dyn Iterator<Item = K> + Send>;

fn record<K: Hash + Eq>(totals: &Mutex<HashMap<K, u32>>, name: K) {
    todo!()
}

fn tally<K>(boxes: Vec<BallotBox<K>>) -> HashMap<K, u32>
where
    K: Hash + Eq + Clone + Debug + Send + 'static,
{
    todo!()
}
