use super::*;

fn expected_row(tag: &'static str, fields: &[&str]) -> Node {
    let cell = |field: &&str| Node::Element {
        tag,
        children: vec![Node::Text(field.to_string())],
    };
    Node::Element {
        tag: "tr",
        children: fields.iter().map(cell).collect(),
    }
}

fn rows_from(csv: &str) -> Vec<Node> {
    match table(csv).expect("this CSV is valid") {
        Node::Element {
            tag: "table",
            children,
        } => children,
        other => panic!("the root should be a `table` element, but is {other:?}"),
    }
}

#[test]
fn the_headings_are_a_row_of_th_cells() {
    let csv = "name,qty\n";
    assert_eq!(
        rows_from(csv),
        [expected_row("th", &["name", "qty"])],
        "{csv:?}"
    );
}

#[test]
fn records_follow_in_order_as_td_cells() {
    let csv = "name\nfig\nplum\n";
    let rows = rows_from(csv);
    assert_eq!(rows.len(), 3, "the number of rows for {csv:?}");
    assert_eq!(
        rows[1..],
        [expected_row("td", &["fig"]), expected_row("td", &["plum"])],
        "the rows after the first for {csv:?}"
    );
}

#[test]
fn fields_keep_their_exact_text() {
    let csv = "a,b,c\n\"salt, fine\",, <1 \n";
    assert_eq!(
        rows_from(csv).pop(),
        Some(expected_row("td", &["salt, fine", "", " <1 "])),
        "the last row of {csv:?}"
    );
}

#[test]
fn a_row_of_the_wrong_length_is_an_error() {
    for csv in ["a,b\n1,2\n3\n", "a,b\n1,2,3\n"] {
        assert!(table(csv).is_err(), "{csv:?} should give an error");
    }
}
