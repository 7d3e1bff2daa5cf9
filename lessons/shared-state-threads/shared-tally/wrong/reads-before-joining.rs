// fails: tally_counts_every_vote_even_from_a_slow_box
// note: `record` works, but the totals that come back are not the final ones. Every worker must
//   write to the same map, and all of them must be joined before you read it.
fn record<K: Hash + Eq>(totals: &Mutex<HashMap<K, u32>>, name: K) {
    let mut totals = totals.lock().unwrap();
    *totals.entry(name).or_insert(0) += 1;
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
    totals.lock().unwrap().clone()
}
