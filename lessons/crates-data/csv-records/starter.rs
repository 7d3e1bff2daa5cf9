use std::collections::BTreeMap;
use std::error::Error;

type Totals = BTreeMap<String, u32>;

fn total_hours(text: &str) -> Result<Totals, Box<dyn Error>> {
    todo!()
}
