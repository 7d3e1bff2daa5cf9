// fails: a_missing_column_is_an_error, columns_are_found_by_heading
// note: This works only while `project` and `hours` are the first two columns. Let the headings say where they are,
//   either through a struct's field names or by searching `headers()`.
fn total_hours(text: &str) -> Result<Totals, Box<dyn Error>> {
    let mut totals = Totals::new();
    for record in csv::Reader::from_reader(text.as_bytes()).records() {
        let record = record?;
        *totals.entry(record[0].to_string()).or_insert(0) += record[1].parse::<u32>()?;
    }
    Ok(totals)
}
