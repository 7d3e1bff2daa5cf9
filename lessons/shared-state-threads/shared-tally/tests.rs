use super::*;
use std::collections::HashMap;
use std::sync::atomic::{AtomicBool, AtomicU32, AtomicU64, Ordering::Relaxed};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Condvar, Mutex};
use std::time::{Duration, Instant};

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

static LINGER: AtomicBool = AtomicBool::new(false);
static LOOKED_UP: AtomicBool = AtomicBool::new(false);

/// A name that can be slow to look up, so that other threads are queuing when the lock is released.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Nominee(u32);

impl std::hash::Hash for Nominee {
    fn hash<H: std::hash::Hasher>(&self, hasher: &mut H) {
        if LINGER.load(Relaxed) {
            LOOKED_UP.store(true, Relaxed);
            std::thread::sleep(Duration::from_micros(100));
        }
        hasher.write_u32(self.0);
    }
}

/// Records four votes while rivals try to add their own between any two lookups.
/// Returns the votes counted and the votes cast.
fn race_against_record(with_spinner: bool) -> (u32, u32) {
    let totals = Mutex::new(HashMap::with_capacity(8));
    let (name, cast) = (AtomicU32::new(0), AtomicU32::new(0));
    let rival_vote = |map: &mut HashMap<Nominee, u32>| {
        if LOOKED_UP.swap(false, Relaxed) {
            LINGER.store(false, Relaxed);
            *map.entry(Nominee(name.load(Relaxed))).or_insert(0) += 1;
            cast.fetch_add(1, Relaxed);
        }
    };
    std::thread::scope(|scope| {
        let voter = std::sync::Arc::new(scope.spawn(|| {
            // A race on a name's first vote is a different slip from one on a later vote.
            for next in [0, 0, 1, 1] {
                let between_votes = totals.lock().unwrap();
                name.store(next, Relaxed);
                LOOKED_UP.store(false, Relaxed);
                LINGER.store(true, Relaxed);
                drop(between_votes);
                record(&totals, Nominee(next));
                cast.fetch_add(1, Relaxed);
            }
        }));
        // A rival that sleeps on the lock gets in on a busy machine, and one that spins on an idle one.
        for spins in [with_spinner, false, false, false] {
            let (voter, totals, rival_vote) = (voter.clone(), &totals, &rival_vote);
            scope.spawn(move || {
                while !voter.is_finished() {
                    if !spins {
                        let _ = totals.lock().map(|mut map| rival_vote(&mut map));
                        std::thread::sleep(Duration::from_micros(30));
                    } else if let Ok(mut map) = totals.try_lock() {
                        rival_vote(&mut map);
                    }
                }
            });
        }
    });
    let counted = totals.into_inner().unwrap().values().sum();
    (counted, cast.into_inner())
}

/// Tallies four boxes that open together and hold the same names.
/// Returns the votes counted and the votes cast.
fn race_within_tally(linger: bool) -> (u32, u32) {
    LINGER.store(linger, Relaxed);
    let each = if linger { 3 } else { 5 };
    let opening = Instant::now() + Duration::from_micros(500);
    let boxes = [(); 4].map(|()| -> Box<dyn Iterator<Item = Nominee> + Send> {
        Box::new((0..each).map(move |vote| {
            while Instant::now() < opening {}
            Nominee(vote / 2)
        }))
    });
    (tally(boxes.into()).values().sum(), 4 * each)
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
fn votes_are_not_lost_in_a_race() {
    without_deadlock(|| {
        // A sound answer passes every round. Each has new threads, to vary which share a core.
        let started = Instant::now();
        for round in (0..20).take_while(|_| started.elapsed() < Duration::from_secs(1)) {
            let (counted, cast) = race_against_record(round % 2 == 0);
            assert_eq!(
                counted, cast,
                "votes counted when other threads use the map during `record`"
            );
            let (counted, cast) = race_within_tally(round % 2 == 0);
            assert_eq!(
                counted, cast,
                "votes counted by `tally` when four boxes hold the same names"
            );
        }
    });
}

#[test]
fn tally_counts_every_vote_even_from_a_slow_box() {
    without_deadlock(|| {
        let (returned, wait) = channel::<()>();
        // These votes are held back for a while, and are never cast once `tally` has returned.
        let slow = ["Cy", "Ana"].into_iter().filter(move |_| {
            wait.recv_timeout(Duration::from_millis(75)) == Err(RecvTimeoutError::Timeout)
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
            [("Ana", 3), ("Bo", 1), ("Cy", 1), ("Di", 1)],
            "three boxes: [Ana, Bo, Ana], a slow [Cy, Ana], and [Di]"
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
        assert_eq!(tally(Vec::new()), HashMap::<String, u32>::new(), "no boxes");
    });
}
