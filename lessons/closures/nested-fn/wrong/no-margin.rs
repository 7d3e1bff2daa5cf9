// fails: the_margin_is_allowed_and_no_more
// note: Only readings close to the limit are judged wrongly. Take `MARGIN` off first, and fine
//   what is then strictly above the limit.
fn count_fines(speeds: &[u32], limit: u32) -> u32 {
    let too_fast = |speed: u32| speed > limit;
    speeds.iter().filter(|&&s| too_fast(s)).count() as u32
}
