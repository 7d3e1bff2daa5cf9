// fails: a_missing_column_is_an_error, a_row_of_the_wrong_length_is_an_error, hours_that_are_not_a_u32_are_an_error
// note: Good timesheets add up, but no kind of bad row reaches the caller as an error. Each row is a `Result`.
//   Skipping the failures hides lost hours and unwrapping them panics, so pass them on.
#[derive(serde::Deserialize)]
struct Shift {
    project: String,
    hours: u32,
}

fn total_hours(text: &str) -> Result<Totals, Box<dyn Error>> {
    let mut totals = Totals::new();
    for shift in csv::Reader::from_reader(text.as_bytes())
        .deserialize::<Shift>()
        .flatten()
    {
        *totals.entry(shift.project).or_insert(0) += shift.hours;
    }
    Ok(totals)
}
