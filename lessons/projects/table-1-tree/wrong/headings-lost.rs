// fails: records_follow_in_order_as_td_cells, the_headings_are_a_row_of_th_cells
// note: The table does not have the expected rows. `records` leaves out the first line,
//   so the headings have to be fetched separately, and go in before the rest.
fn row(tag: &'static str, record: &csv::StringRecord) -> Node {
    let cell = |text: &str| element(tag, vec![Node::Text(text.into())]);
    element("tr", record.iter().map(cell).collect())
}

fn table(text: &str) -> Result<Node, csv::Error> {
    let mut reader = csv::Reader::from_reader(text.as_bytes());
    let mut rows = Vec::new();
    for record in reader.records() {
        rows.push(row("td", &record?));
    }
    Ok(element("table", rows))
}
