fn chores(day: u32) -> &'static str {
    match (day % 4, day % 6) {
        (0, 0) => "water and feed",
        (0, _) => "water",
        (_, 0) => "feed",
        _ => "rest",
    }
}
