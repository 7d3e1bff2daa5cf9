use std::thread;

type Check = fn(&[u8]) -> u32;

fn checksums(batches: Vec<Vec<u8>>, check: Check) -> Vec<u32> {
    let mut workers = Vec::new();
    for batch in batches {
        workers.push(thread::spawn(|| check(&batch)));
    }
    todo!("gather the results")
}
