use super::*;

#[test]
fn the_text_after_the_first_marker_is_returned() {
    assert_eq!(
        after("a::b::c", "::"),
        Some("b::c"),
        "\"a::b::c\" after \"::\""
    );
    assert_eq!(after("key=", "="), Some(""), "\"key=\" after \"=\"");
}

#[test]
fn a_missing_marker_gives_none() {
    assert_eq!(after("plain", "="), None, "\"plain\" after \"=\"");
}

#[test]
fn the_result_borrows_the_text_and_outlives_the_marker() {
    let text = String::from("to: Ana");
    let rest: Option<&str> = {
        let short_lived = String::from("to: ");
        after(&text, &short_lived)
    };
    assert!(
        rest.is_some_and(|rest| std::ptr::eq(rest, &text[4..])),
        "got {rest:?}, which is not the end of \"to: Ana\" itself"
    );
}

#[test]
fn port_reads_the_number() {
    assert_eq!(port("web=8080", "web"), Some(8080), "web in \"web=8080\"");
    assert_eq!(port("web=8080", "db"), None, "db in \"web=8080\"");
}
