use super::*;
use std::any::Any;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Arc, Mutex, RwLock};
use std::time::{Duration, Instant};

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
        panic!("a booking never finished: is the map locked again while its guard is alive?");
    }
    if let Err(panic) = runner.join() {
        std::panic::resume_unwind(panic);
    }
}

#[test]
fn a_new_map_is_all_free() {
    let map = new_map(2);
    assert_eq!(holder(&map, 0), None, "seat 0 of 2");
    assert_eq!(holder(&map, 1), None, "seat 1 of 2");
}

#[test]
fn a_booking_of_a_free_seat_succeeds() {
    without_deadlock(|| {
        let booked = book(&new_map(1), 0, 70).join().unwrap();
        assert!(booked, "booking a free seat should report `true`");
    });
}

#[test]
fn a_booking_shows_in_the_shared_map() {
    without_deadlock(|| {
        let map = new_map(3);
        book(&map, 1, 70).join().unwrap();
        assert_eq!(
            [0, 1, 2].map(|seat| holder(&map, seat)),
            [None, Some(70), None],
            "the seats after guest 70 booked seat 1"
        );
    });
}

#[test]
fn a_taken_seat_keeps_its_guest() {
    without_deadlock(|| {
        let map = new_map(1);
        book(&map, 0, 70).join().unwrap();
        assert!(
            !book(&map, 0, 71).join().unwrap(),
            "booking a taken seat should report `false`"
        );
        assert_eq!(holder(&map, 0), Some(70), "guest 70 booked first");
    });
}

/// If the map is one of the usual kinds, locks it for a moment, so that bookings queue up and collide.
fn hold_up_bookings(map: &dyn Any) {
    let mutex = map.downcast_ref::<Arc<Mutex<Vec<Option<u32>>>>>().cloned();
    let rw_lock = map.downcast_ref::<Arc<RwLock<Vec<Option<u32>>>>>().cloned();
    let (locked, wait) = channel();
    std::thread::spawn(move || {
        let _guards = (
            mutex.as_deref().map(Mutex::lock),
            rw_lock.as_deref().map(RwLock::write),
        );
        let _ = locked.send(());
        std::thread::sleep(Duration::from_micros(500));
    });
    let _ = wait.recv();
}

#[test]
fn one_of_many_rivals_gets_the_seat() {
    without_deadlock(|| {
        // A sound answer passes every round. One that unlocks after checking seldom does.
        let started = Instant::now();
        for _ in (0..40).take_while(|_| started.elapsed() < Duration::from_secs(1)) {
            let map = new_map(1);
            hold_up_bookings(&map);
            let rivals = [1, 2, 3, 4].map(|guest| book(&map, 0, guest));
            let booked = rivals.map(|rival| rival.join().unwrap());
            assert_eq!(
                booked.iter().filter(|&&won| won).count(),
                1,
                "successes among four bookings of one seat at once"
            );
        }
    });
}
