fn table(text: &str) -> Result<Node, csv::Error> {
    let reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .from_reader(text.as_bytes());
    let mut rows = Vec::new();
    for record in reader.into_records() {
        let tag = if rows.is_empty() { "th" } else { "td" };
        let mut cells = Vec::new();
        for field in &record? {
            cells.push(element(tag, vec![Node::Text(field.to_owned())]));
        }
        rows.push(element("tr", cells));
    }
    Ok(element("table", rows))
}
