// fails: angle_brackets_in_text_are_escaped_once
// note: Look at what became of `<` and `>`. Their codes begin with `&`, so replacing
//   ampersands afterwards escapes them a second time.
fn escape(text: &str) -> String {
    text.replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('&', "&amp;")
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
