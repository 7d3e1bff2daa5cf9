// fails: a_plant_exactly_at_the_goal_needs_no_more_days
// note: The count is off only when the plant lands exactly on the goal. That is
//   tall enough, so the loop should go on only while the plant is shorter.
fn days_to_reach(start: u32, goal: u32, growth: u32) -> u32 {
    let mut height = start;
    let mut days = 0;
    while height <= goal {
        height += growth;
        days += 1;
    }
    days
}

fn first_multiple(step: u32, from: u32) -> u32 {
    from.next_multiple_of(step)
}

fn total_water(first: u32, last: u32) -> u32 {
    (first..=last).sum()
}
