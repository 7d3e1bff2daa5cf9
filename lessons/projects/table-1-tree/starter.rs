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

fn table(text: &str) -> Result<Node, csv::Error> {
    todo!()
}
