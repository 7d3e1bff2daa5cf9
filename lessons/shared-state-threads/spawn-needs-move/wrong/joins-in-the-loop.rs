// fails: all_the_workers_run_at_the_same_time
// note: The results are right, but the batches are not all checked at once. `join` blocks, so
//   have every handle in a `Vec` before the first `join`. A lazy chain of `map`s does not do that.
fn checksums(batches: Vec<Vec<u8>>, check: Check) -> Vec<u32> {
    let mut results = Vec::new();
    for batch in batches {
        results.push(thread::spawn(move || check(&batch)).join().unwrap());
    }
    results
}
