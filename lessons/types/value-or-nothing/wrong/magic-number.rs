// fails: the_lowest_possible_number_is_a_real_reading
// note: Only the very lowest reading goes wrong. Whichever number you pick to mean
//   "nothing yet" could also be a real reading, so let the enum say it instead.
fn warmest(readings: &[i32]) -> Warmest {
    let mut best = i32::MIN;
    for &reading in readings {
        best = reading.max(best);
    }
    if best == i32::MIN {
        Warmest::NoData
    } else {
        Warmest::Degrees(best)
    }
}
