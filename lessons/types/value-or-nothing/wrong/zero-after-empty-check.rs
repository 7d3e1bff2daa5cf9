// fails: a_week_of_frost_has_a_warmest_day, the_lowest_possible_number_is_a_real_reading
// note: The empty list is handled, but a list with only negative readings is not.
//   If your search starts from 0, nothing in such a list can beat it. Start from a
//   real reading, or from no reading.
fn warmest(readings: &[i32]) -> Warmest {
    if readings.is_empty() {
        return Warmest::NoData;
    }
    let mut best = 0;
    for &reading in readings {
        best = reading.max(best);
    }
    Warmest::Degrees(best)
}
