// fails: every_fourth_day_is_for_watering, every_sixth_day_is_for_feeding
// note: The days with exactly one chore are wrong. Check which place in your
//   tuple stands for which chore, and remember that a remainder of 0 means "due".
fn chores(day: u32) -> &'static str {
    match (day % 4, day % 6) {
        (0, 0) => "water and feed",
        (_, 0) => "water",
        (0, _) => "feed",
        _ => "rest",
    }
}
