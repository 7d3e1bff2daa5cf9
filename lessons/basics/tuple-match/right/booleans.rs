fn chores(day: u32) -> &'static str {
    match (day.is_multiple_of(4), day.is_multiple_of(6)) {
        (false, false) => "rest",
        (true, false) => "water",
        (false, true) => "feed",
        (true, true) => "water and feed",
    }
}
