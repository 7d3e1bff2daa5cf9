// fails: the_starting_number_can_be_the_multiple
// note: `first_multiple` goes wrong only when `from` is a multiple already. Test
//   each number before you move on to the next.
fn days_to_reach(start: u32, goal: u32, growth: u32) -> u32 {
    goal.saturating_sub(start).div_ceil(growth)
}

fn first_multiple(step: u32, from: u32) -> u32 {
    let mut n = from;
    loop {
        n += 1;
        if n.is_multiple_of(step) {
            break n;
        }
    }
}

fn total_water(first: u32, last: u32) -> u32 {
    (first..=last).sum()
}
