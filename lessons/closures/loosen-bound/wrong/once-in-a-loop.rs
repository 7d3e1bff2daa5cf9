// error: E0382
// mentions: FnOnce
// note: Calling an `FnOnce` consumes it, so there is nothing left for a second attempt. You
//   need the trait that lies between `FnOnce` and `Fn`.
fn retry(max: u32, attempt: impl FnOnce() -> bool) -> bool {
    for _ in 0..max {
        if attempt() {
            return true;
        }
    }
    false
}
