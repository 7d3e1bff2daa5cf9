fn record<K: Hash + Eq>(totals: &Mutex<HashMap<K, u32>>, name: K) {
    let mut map = totals.lock().unwrap();
    let count = map.get(&name).copied().unwrap_or(0);
    map.insert(name, count + 1);
}

fn tally<K>(boxes: Vec<BallotBox<K>>) -> HashMap<K, u32>
where
    K: Hash + Eq + Clone + Debug + Send + 'static,
{
    let totals = Arc::new(Mutex::new(HashMap::new()));
    let workers: Vec<_> = boxes
        .into_iter()
        .map(|votes| {
            let totals = totals.clone();
            thread::spawn(move || votes.for_each(|vote| record(&totals, vote)))
        })
        .collect();
    for worker in workers {
        worker.join().unwrap();
    }
    Arc::try_unwrap(totals).unwrap().into_inner().unwrap()
}
