use super::*;

#[test]
fn the_badge_shows_name_and_length() {
    assert_eq!(badge("crab".to_string()), "crab (4)");
}

#[test]
fn measuring_only_borrows() {
    let name = "crab".to_string();
    assert_eq!(name_length(&name), 4);
}
