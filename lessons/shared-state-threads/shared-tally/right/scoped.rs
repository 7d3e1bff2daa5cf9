fn record<K: Hash + Eq>(totals: &Mutex<HashMap<K, u32>>, name: K) {
    let mut map = totals.lock().unwrap();
    match map.get_mut(&name) {
        Some(count) => *count += 1,
        None => {
            map.insert(name, 1);
        }
    }
}

fn tally<K>(boxes: Vec<BallotBox<K>>) -> HashMap<K, u32>
where
    K: Hash + Eq + Clone + Debug + Send + 'static,
{
    let totals = Mutex::default();
    thread::scope(|scope| {
        for votes in boxes {
            scope.spawn(|| votes.for_each(|vote| record(&totals, vote)));
        }
    });
    totals.into_inner().unwrap()
}
