fn record<K: Hash + Eq>(totals: &Mutex<HashMap<K, u32>>, name: K) {
    let mut map = totals.lock().unwrap();
    match map.get_mut(&name) {
        Some(count) => *count += 1,
        None => {
            map.insert(name, 1);
        }
    }
}

fn tally(boxes: Vec<BallotBox>) -> HashMap<String, u32> {
    let totals = Mutex::default();
    thread::scope(|scope| {
        for votes in boxes {
            scope.spawn(|| votes.for_each(|vote| record(&totals, vote)));
        }
    });
    totals.into_inner().unwrap()
}
