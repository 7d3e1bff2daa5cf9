fn append(node: &Node, out: &mut String) {
    match node {
        Node::Element { tag, children } => {
            *out += &format!("<{tag}>");
            for child in children {
                append(child, out);
            }
            *out += &format!("</{tag}>");
        }
        Node::Text(text) => {
            for c in text.chars() {
                match c {
                    '<' => out.push_str("&lt;"),
                    '>' => out.push_str("&gt;"),
                    '&' => out.push_str("&amp;"),
                    _ => out.push(c),
                }
            }
        }
    }
}

fn html(node: &Node) -> String {
    let mut out = String::new();
    append(node, &mut out);
    out
}
