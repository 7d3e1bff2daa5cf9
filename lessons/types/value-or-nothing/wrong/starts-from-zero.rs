// fails: a_week_of_frost_has_a_warmest_day, an_empty_list_has_no_data, the_lowest_possible_number_is_a_real_reading
// note: It works only when some reading is 0 or more. A search that starts from 0
//   behaves as if 0 had been measured. Before the first reading you have no number
//   at all, and the enum has a variant for that.
fn warmest(readings: &[i32]) -> Warmest {
    let mut best = 0;
    for &reading in readings {
        best = reading.max(best);
    }
    Warmest::Degrees(best)
}
