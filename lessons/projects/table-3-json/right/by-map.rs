fn to_value(node: &Node) -> Value {
    match node {
        Node::Element { tag, children } => {
            let mut object = serde_json::Map::new();
            object.insert("tag".into(), Value::from(*tag));
            object.insert("children".into(), children.iter().map(to_value).collect());
            Value::Object(object)
        }
        Node::Text(text) => Value::String(text.clone()),
    }
}

fn to_json(node: &Node) -> String {
    serde_json::to_string(&to_value(node)).expect("a Value always serialises")
}
