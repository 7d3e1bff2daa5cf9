use std::collections::HashMap;
use std::fmt::Debug;
use std::hash::Hash;
use std::sync::{Arc, Mutex};
use std::thread;

type BallotBox<K> = Box<dyn Iterator<Item = K> + Send>;

fn record<K: Hash + Eq>(totals: &Mutex<HashMap<K, u32>>, name: K) {
    let mut totals = totals.lock().unwrap();
    *totals.entry(name).or_insert(0) += 1;
}

fn tally<K>(boxes: Vec<BallotBox<K>>) -> HashMap<K, u32>
where
    K: Hash + Eq + Clone + Debug + Send + 'static,
{
    let totals = Arc::new(Mutex::new(HashMap::new()));
    let mut workers = Vec::new();
    for votes in boxes {
        let totals = Arc::clone(&totals);
        workers.push(thread::spawn(move || {
            for vote in votes {
                record(&totals, vote);
            }
        }));
    }
    for worker in workers {
        worker.join().unwrap();
    }
    totals.lock().unwrap().clone()
}
