// fails: all_four_laps_are_added_up, the_first_lap_counts
// note: The last lap reaches the total, but the first is lost. Every lap has to
//   be added to what is there already: `=` replaces a value, and `+=` adds to it.
fn total_time(laps: [u32; 4]) -> u32 {
    let mut total = 0;
    for lap in laps {
        total = lap;
    }
    total
}
