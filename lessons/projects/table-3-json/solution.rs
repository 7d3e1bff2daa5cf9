use serde_json::{Value, json};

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

fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

fn html(node: &Node) -> String {
    match node {
        Node::Text(text) => escape(text),
        Node::Element { tag, children } => {
            let inner: String = children.iter().map(html).collect();
            format!("<{tag}>{inner}</{tag}>")
        }
    }
}

fn to_value(node: &Node) -> Value {
    match node {
        Node::Text(text) => json!(text),
        Node::Element { tag, children } => {
            let children: Vec<Value> = children.iter().map(to_value).collect();
            json!({ "tag": tag, "children": children })
        }
    }
}

fn to_json(node: &Node) -> String {
    to_value(node).to_string()
}
