// fails: results_follow_the_order_of_the_batches
// note: The workers run together, but the results do not line up with the batches. Join the
//   handles in the order in which you made them, and keep what each `join` returns.
fn checksums(batches: Vec<Vec<u8>>, check: Check) -> Vec<u32> {
    let mut workers = Vec::new();
    for batch in batches {
        workers.push(thread::spawn(move || check(&batch)));
    }
    let mut results = Vec::new();
    while let Some(worker) = workers.pop() {
        results.push(worker.join().unwrap());
    }
    results
}
