fn days_to_reach(start: u32, goal: u32, growth: u32) -> u32 {
    todo!()
}

fn first_multiple(step: u32, from: u32) -> u32 {
    todo!()
}

fn total_water(first: u32, last: u32) -> u32 {
    todo!()
}
