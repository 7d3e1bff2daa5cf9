use super::*;
use std::cell::Cell;
use std::collections::HashMap;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::mpsc::{RecvTimeoutError, channel};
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

/// Runs a check on its own thread, so that a deadlock gets a message.
fn without_deadlock(check: fn()) {
    static PATIENCE_MS: AtomicU64 = AtomicU64::new(2500);
    let (alive, ended) = channel::<()>();
    let runner = std::thread::spawn(move || {
        let _alive = alive;
        check();
    });
    let patience = Duration::from_millis(PATIENCE_MS.load(Relaxed));
    if ended.recv_timeout(patience) == Err(RecvTimeoutError::Timeout) {
        // The remaining tests must fit in the time that is left.
        PATIENCE_MS.store(300, Relaxed);
        panic!("this never finished: is a guard still alive during another `lock`, or a `join`?");
    }
    if let Err(panic) = runner.join() {
        std::panic::resume_unwind(panic);
    }
}

/// A name that counts how often a map looks it up.
#[derive(PartialEq, Eq)]
struct WatchedName<'a>(&'a Cell<u32>);

impl std::hash::Hash for WatchedName<'_> {
    fn hash<H: std::hash::Hasher>(&self, _: &mut H) {
        self.0.set(self.0.get() + 1);
    }
}

#[test]
fn record_adds_one_to_the_right_name() {
    without_deadlock(|| {
        let totals = Mutex::new(HashMap::new());
        for name in ["Ana", "Bo", "Ana", "Ana"] {
            record(&totals, name);
        }
        assert_eq!(
            totals.into_inner().unwrap(),
            HashMap::from([("Ana", 3), ("Bo", 1)]),
            "votes for Ana, Bo, Ana and Ana"
        );
    });
}

#[test]
fn record_reads_and_writes_in_one_step() {
    without_deadlock(|| {
        let lookups = Cell::new(0);
        let mut map = HashMap::with_capacity(8);
        map.insert(WatchedName(&lookups), 7);
        lookups.set(0);
        record(&Mutex::new(map), WatchedName(&lookups));
        assert_eq!(
            lookups.get(),
            1,
            "lookups to record a vote for a name that is already there"
        );
    });
}

#[test]
fn tally_counts_every_vote_even_from_a_slow_box() {
    without_deadlock(|| {
        let (returned, wait) = channel::<()>();
        // This vote is held back for a while, and is never cast once `tally` has returned.
        let slow = std::iter::once("Cy").filter(move |_| {
            wait.recv_timeout(Duration::from_millis(150)) == Err(RecvTimeoutError::Timeout)
        });
        let totals = tally(vec![
            Box::new(["Ana", "Bo", "Ana"].into_iter().map(String::from)),
            Box::new(slow.map(String::from)),
            Box::new(["Di"].into_iter().map(String::from)),
        ]);
        drop(returned);
        let mut totals: Vec<_> = totals
            .iter()
            .map(|(name, count)| (name.as_str(), *count))
            .collect();
        totals.sort();
        assert_eq!(
            totals,
            [("Ana", 2), ("Bo", 1), ("Cy", 1), ("Di", 1)],
            "three boxes, of which the one with the vote for Cy is slow"
        );
    });
}

#[test]
fn all_the_boxes_are_read_at_the_same_time() {
    without_deadlock(|| {
        static PLACE: (Mutex<u32>, Condvar) = (Mutex::new(0), Condvar::new());
        let (report, reports) = channel();
        let mut boxes: Vec<Box<dyn Iterator<Item = String> + Send>> = Vec::new();
        for name in ["Ana", "Bo", "Cy"] {
            let report = report.clone();
            boxes.push(Box::new(std::iter::once_with(move || {
                let _ = report.send(meet(&PLACE, 3));
                name.to_string()
            })));
        }
        drop(report);
        tally(boxes);
        for _ in 0..3 {
            let met = reports
                .recv_timeout(Duration::from_secs(2))
                .expect("a box was never read");
            assert!(met, "one box waited 2 seconds for the other two to be read");
        }
    });
}

#[test]
fn no_boxes_give_an_empty_map() {
    without_deadlock(|| {
        assert_eq!(tally(Vec::new()), HashMap::new(), "no boxes");
    });
}
