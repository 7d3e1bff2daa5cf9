// fails: dial_reports_the_rings, retry_tries_again_up_to_max_times
// note: A success on the first call works, but the later attempts do not. `retry` must be able
//   to call the closure `max` times, so its bound has to allow repeated calls as well as
//   changes to captures.
fn retry(max: u32, attempt: impl FnOnce() -> bool) -> bool {
    max > 0 && attempt()
}
