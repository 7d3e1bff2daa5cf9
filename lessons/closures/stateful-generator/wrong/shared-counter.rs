// fails: machines_count_on_their_own, numbers_have_at_least_three_digits
// note: The very first ticket is right, but later ones have the wrong numbers. Each machine
//   needs a counter of its own that rises by one. A `static` is shared by them all, whereas a
//   local that moves into the closure is not.
use std::sync::atomic::{AtomicU32, Ordering};

fn ticket_machine(prefix: String) -> impl FnMut() -> String {
    static ISSUED: AtomicU32 = AtomicU32::new(0);
    move || format!("{prefix}-{:03}", ISSUED.fetch_add(1, Ordering::Relaxed) + 1)
}
