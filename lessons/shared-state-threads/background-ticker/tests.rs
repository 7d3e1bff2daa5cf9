use super::*;
use std::mem::ManuallyDrop;
use std::sync::OnceLock;
use std::sync::mpsc::{Receiver, Sender, TryRecvError, channel};
use std::time::{Duration, Instant};

const BEAT_GAP: Duration = Duration::from_millis(5);
const PATIENCE: Duration = Duration::from_millis(1400);

/// A ticker that is never dropped, once it is stuck inside its fourth beat; and when each beat began.
fn stuck_in_fourth_beat() -> (ManuallyDrop<Ticker>, [Instant; 4]) {
    let (report, reports) = channel();
    let caller = std::thread::current().id();
    let mut calls = 0;
    let ticker = ManuallyDrop::new(Ticker::start(BEAT_GAP, move || {
        assert!(
            std::thread::current().id() != caller,
            "`beat` must run on a new thread"
        );
        calls += 1;
        let _ = report.send(Instant::now());
        while calls == 4 {
            std::thread::park();
        }
    }));
    let times = [1, 2, 3, 4].map(|n| match reports.recv_timeout(PATIENCE) {
        Ok(time) => time,
        Err(_) => panic!("beat number {n} never came"),
    });
    (ticker, times)
}

#[test]
fn beats_counts_the_finished_beats() {
    let (ticker, _) = stuck_in_fourth_beat();
    assert_eq!(
        ticker.beats(),
        3,
        "the count while the fourth call to `beat` is still running"
    );
}

#[test]
fn the_thread_sleeps_between_beats() {
    // A sleep never ends early, so a busy machine cannot make this fail.
    let (_, times) = stuck_in_fourth_beat();
    assert!(
        times[3] - times[0] >= BEAT_GAP * 2,
        "four beats came without a pause of `every` between them"
    );
}

/// Held by `beat`, and so dropped as the thread ends. It lingers, so that a missing join shows.
struct LastAct {
    drop_returned: Receiver<()>,
    waited_for: Sender<bool>,
}

impl Drop for LastAct {
    fn drop(&mut self) {
        let _ = self.drop_returned.recv_timeout(Duration::from_millis(150));
        let _ = self
            .waited_for
            .send(self.drop_returned.try_recv() == Err(TryRecvError::Empty));
    }
}

/// Whether `drop` waited for the thread, or `None` if the thread never ended.
fn drop_a_running_ticker() -> Option<bool> {
    static OUTCOME: OnceLock<Option<bool>> = OnceLock::new();
    *OUTCOME.get_or_init(|| {
        let (dropping, drop_returned) = channel();
        let (waited_for, outcome) = channel();
        let last_act = LastAct {
            drop_returned,
            waited_for,
        };
        let owner = std::thread::spawn(move || {
            let (report, reports) = channel();
            let ticker = Ticker::start(BEAT_GAP, move || {
                let _held = &last_act;
                let _ = report.send(());
            });
            let _ = reports.recv();
            drop(ticker);
            drop::<Sender<()>>(dropping);
        });
        let outcome = outcome.recv_timeout(PATIENCE).ok()?;
        if let Err(panic) = owner.join() {
            std::panic::resume_unwind(panic);
        }
        Some(outcome)
    })
}

#[test]
fn dropping_stops_the_thread() {
    assert!(
        drop_a_running_ticker().is_some(),
        "the thread was still running over a second after `drop` was called"
    );
}

#[test]
fn dropping_waits_for_the_thread_to_end() {
    match drop_a_running_ticker() {
        Some(waited) => assert!(waited, "`drop` returned while the thread was still running"),
        None => panic!("the thread never ended"),
    }
}
