// fails: all_four_laps_are_added_up, the_first_lap_counts, the_last_lap_counts
// note: It compiles, but the laps do not add up in the value that you return.
//   If you get 0, look for a `let` inside the loop. That makes a new variable,
//   which is gone at the end of each pass, and leaves the outer one as it was.
fn total_time(laps: [u32; 4]) -> u32 {
    let total = 0;
    for lap in laps {
        let total = total + lap;
    }
    total
}
