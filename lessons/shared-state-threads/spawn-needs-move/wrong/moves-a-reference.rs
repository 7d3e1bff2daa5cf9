// error: E0597
// note: A thread still holds a borrow of something local. `move` on a reference moves only the
//   reference, so take the batches by value and give each worker its own.
fn checksums(batches: Vec<Vec<u8>>, check: Check) -> Vec<u32> {
    let mut workers = Vec::new();
    for batch in &batches {
        workers.push(thread::spawn(move || check(batch)));
    }
    workers.into_iter().map(|w| w.join().unwrap()).collect()
}
