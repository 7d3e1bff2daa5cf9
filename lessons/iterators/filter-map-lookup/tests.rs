use super::*;

fn sorted_entries(lines: &[&str]) -> Vec<(String, u32)> {
    let mut entries: Vec<_> = populations(lines).into_iter().collect();
    entries.sort();
    entries
}

#[test]
fn each_line_becomes_an_entry() {
    let lines = ["Bath:94000", "Ely:20000"];
    assert_eq!(
        sorted_entries(&lines),
        [("Bath".into(), 94000), ("Ely".into(), 20000)],
        "{lines:?}"
    );
}

#[test]
fn malformed_lines_are_skipped() {
    let lines = ["no colon", "York:many", "", "Ely:20000"];
    assert_eq!(sorted_entries(&lines), [("Ely".into(), 20000)], "{lines:?}");
}

#[test]
fn the_later_line_for_a_city_wins() {
    let lines = ["Ely:2", "Ely:1"];
    assert_eq!(sorted_entries(&lines), [("Ely".into(), 1)], "{lines:?}");
}

#[test]
fn no_lines_make_an_empty_map() {
    assert_eq!(sorted_entries(&[]), [], "no lines");
}
