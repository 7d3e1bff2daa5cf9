// fails: awkward_characters_survive_serialising
// note: Plain text comes through, but quotes, backslashes or control characters do not.
//   JSON has its own rules for those, so let serde_json write the text from your `Value`.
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
    match node {
        Node::Text(text) => format!("\"{text}\""),
        Node::Element { tag, children } => {
            let inner: Vec<String> = children.iter().map(to_json).collect();
            format!(r#"{{"tag":"{tag}","children":[{}]}}"#, inner.join(","))
        }
    }
}
