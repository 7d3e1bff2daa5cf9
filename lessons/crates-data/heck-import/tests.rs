use super::*;

#[test]
fn headings_become_upper_camel_case_in_order() {
    assert_eq!(
        rename_columns(&["unit price", "order_id", "due-date"], 20),
        ["UnitPrice", "OrderId", "DueDate"],
        "unit price, order_id and due-date"
    );
}

#[test]
fn acronyms_are_treated_as_words() {
    assert_eq!(
        rename_columns(&["XMLFile", "customer ID"], 20),
        ["XmlFile", "CustomerId"],
        "XMLFile and customer ID"
    );
}

#[test]
fn only_headings_over_the_limit_are_left_out() {
    assert_eq!(
        rename_columns(&["city", "street", "floor"], 5),
        ["City", "Floor"],
        "city, street and floor, with a limit of 5"
    );
}

#[test]
fn the_original_heading_is_measured_with_its_spaces() {
    assert_eq!(
        rename_columns(&["tax id", "to do"], 5),
        ["ToDo"],
        "\"tax id\" and \"to do\", with a limit of 5"
    );
}

#[test]
fn an_accented_letter_counts_once() {
    assert_eq!(
        rename_columns(&["café", "crème"], 4),
        ["Café"],
        "café and crème, with a limit of 4"
    );
}
