// fails: record_reads_and_writes_in_one_step
// note: `record` finds the name more than once, as when it reads the count and then stores a new
//   one. If the lock is released in between, votes get lost. Lock once, get a `&mut` to the count,
//   and change it in place.
fn record<K: Hash + Eq>(totals: &Mutex<HashMap<K, u32>>, name: K) {
    let count = totals.lock().unwrap().get(&name).copied().unwrap_or(0);
    totals.lock().unwrap().insert(name, count + 1);
}

fn tally(boxes: Vec<BallotBox>) -> HashMap<String, u32> {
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
