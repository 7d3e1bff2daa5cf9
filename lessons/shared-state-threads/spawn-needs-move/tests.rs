use super::*;
use std::sync::{Condvar, Mutex};
use std::time::Duration;

/// Waits for `expected` threads to be here together, and says whether they came.
fn meet(place: &(Mutex<u32>, Condvar), expected: u32) -> bool {
    let mut arrived = place.0.lock().unwrap();
    *arrived += 1;
    place.1.notify_all();
    let patience = Duration::from_secs(2);
    let (mut arrived, wait) = place
        .1
        .wait_timeout_while(arrived, patience, |n| *n < expected)
        .unwrap();
    // Once one has given up, the others need not wait.
    *arrived = expected;
    !wait.timed_out()
}

#[test]
fn all_the_workers_run_at_the_same_time() {
    static PLACE: (Mutex<u32>, Condvar) = (Mutex::new(0), Condvar::new());
    let met = checksums(vec![vec![0]; 3], |_| u32::from(meet(&PLACE, 3)));
    assert!(
        !met.contains(&0),
        "a worker waited 2 seconds for the other two to start"
    );
    assert_eq!(met.len(), 3, "the number of results for three batches");
}

#[test]
fn results_follow_the_order_of_the_batches() {
    let results = checksums(vec![vec![9, 1], vec![], vec![20, 3, 4]], |batch| {
        // The first batch tends to finish last.
        if batch.len() == 2 {
            std::thread::sleep(Duration::from_millis(10));
        }
        batch.iter().map(|&byte| u32::from(byte)).sum()
    });
    assert_eq!(
        results,
        [10, 0, 27],
        "the sums of [9, 1], [] and [20, 3, 4]"
    );
}

#[test]
fn no_batches_give_no_results() {
    assert_eq!(checksums(Vec::new(), |_| 1), [0_u32; 0], "no batches");
}
