use super::*;

fn text_node(text: &str) -> Node {
    Node::Text(text.to_string())
}

fn tagged<const N: usize>(tag: &'static str, children: [Node; N]) -> Node {
    Node::Element {
        tag,
        children: children.into(),
    }
}

#[test]
fn ordinary_text_is_unchanged() {
    let text = " Zoë's \"café\"; ";
    assert_eq!(html(&text_node(text)), text, "a text node");
}

#[test]
fn an_empty_element_still_has_both_tags() {
    assert_eq!(
        html(&tagged("td", [])),
        "<td></td>",
        "a `td` with no children"
    );
}

#[test]
fn children_render_in_order_at_any_depth() {
    let bold = tagged("b", [tagged("i", [text_node("two")])]);
    let tree = tagged("p", [text_node("one"), bold, text_node("three")]);
    assert_eq!(html(&tree), "<p>one<b><i>two</i></b>three</p>", "{tree:?}");
}

#[test]
fn angle_brackets_in_text_are_escaped_once() {
    let tree = tagged("td", [text_node("<b><i>")]);
    assert_eq!(html(&tree), "<td>&lt;b&gt;&lt;i&gt;</td>", "{tree:?}");
}

#[test]
fn every_ampersand_is_escaped() {
    assert_eq!(
        html(&text_node("R&D &lt;")),
        "R&amp;D &amp;lt;",
        "the text \"R&D &lt;\""
    );
}
