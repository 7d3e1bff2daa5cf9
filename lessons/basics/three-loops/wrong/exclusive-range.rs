// fails: water_is_counted_from_the_first_day_to_the_last
// note: Only `total_water` is left. Both ends of the span count, and a range
//   written `a..b` stops just before `b`.
fn days_to_reach(start: u32, goal: u32, growth: u32) -> u32 {
    goal.saturating_sub(start).div_ceil(growth)
}

fn first_multiple(step: u32, from: u32) -> u32 {
    from.next_multiple_of(step)
}

fn total_water(first: u32, last: u32) -> u32 {
    let mut total = 0;
    for day in first..last {
        total += day;
    }
    total
}
