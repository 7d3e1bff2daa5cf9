fn checksums(batches: Vec<Vec<u8>>, check: Check) -> Vec<u32> {
    thread::scope(|scope| {
        let workers: Vec<_> = batches
            .iter()
            .map(|batch| scope.spawn(move || check(batch)))
            .collect();
        workers.into_iter().map(|w| w.join().unwrap()).collect()
    })
}
