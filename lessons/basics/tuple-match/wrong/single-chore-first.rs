// fails: both_chores_can_fall_on_one_day
// note: Only the days with both chores are wrong. `match` takes the first arm
//   that fits, and such a day fits the single-chore patterns too. Check the
//   order of your arms, and that the text is exactly `water and feed`.
fn chores(day: u32) -> &'static str {
    match (day % 4, day % 6) {
        (0, _) => "water",
        (_, 0) => "feed",
        (0, 0) => "water and feed",
        _ => "rest",
    }
}
