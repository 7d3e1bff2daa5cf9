#[derive(Debug, PartialEq)]
enum Node {
    Element {
        tag: &'static str,
        children: Vec<Node>,
    },
    Text(String),
}

fn element(tag: &'static str, children: Vec<Node>) -> Node {
    Node::Element { tag, children }
}

fn row(tag: &'static str, record: &csv::StringRecord) -> Node {
    let cell = |text: &str| element(tag, vec![Node::Text(text.into())]);
    element("tr", record.iter().map(cell).collect())
}

fn table(text: &str) -> Result<Node, csv::Error> {
    let mut reader = csv::Reader::from_reader(text.as_bytes());
    let mut rows = vec![row("th", reader.headers()?)];
    for record in reader.records() {
        rows.push(row("td", &record?));
    }
    Ok(element("table", rows))
}
