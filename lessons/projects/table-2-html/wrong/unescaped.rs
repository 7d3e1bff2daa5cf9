// fails: angle_brackets_in_text_are_escaped_once, every_ampersand_is_escaped
// note: The tags are right, but the escaping is not. In a `Text` node, each `&`, `<` and
//   `>` has to be replaced by its code, semicolon included.
fn html(node: &Node) -> String {
    match node {
        Node::Text(text) => text.clone(),
        Node::Element { tag, children } => format!(
            "<{tag}>{}</{tag}>",
            children.iter().map(html).collect::<String>()
        ),
    }
}
