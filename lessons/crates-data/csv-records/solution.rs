use std::collections::BTreeMap;
use std::error::Error;

type Totals = BTreeMap<String, u32>;

#[derive(serde::Deserialize)]
struct Shift {
    project: String,
    hours: u32,
}

fn total_hours(text: &str) -> Result<Totals, Box<dyn Error>> {
    let mut totals = Totals::new();
    let mut reader = csv::Reader::from_reader(text.as_bytes());
    for row in reader.deserialize() {
        let shift: Shift = row?;
        *totals.entry(shift.project).or_insert(0) += shift.hours;
    }
    Ok(totals)
}
