fn total_hours(text: &str) -> Result<Totals, Box<dyn Error>> {
    let mut reader = csv::Reader::from_reader(text.as_bytes());
    let headings = reader.headers()?;
    let column = |name| {
        headings
            .iter()
            .position(|heading| heading == name)
            .ok_or("a column is missing")
    };
    let (project, hours) = (column("project")?, column("hours")?);
    reader
        .records()
        .try_fold(Totals::new(), |mut totals, record| {
            let record = record?;
            *totals.entry(record[project].to_string()).or_default() +=
                record[hours].parse::<u32>()?;
            Ok(totals)
        })
}
