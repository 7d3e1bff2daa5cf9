use super::*;

#[test]
fn the_line_splits_at_its_first_space() {
    let warning = Entry::new("WARN disk is full");
    assert_eq!(
        warning.level(),
        "WARN",
        "the level of \"WARN disk is full\""
    );
    assert_eq!(
        warning.message(),
        "disk is full",
        "the message of \"WARN disk is full\""
    );
}

#[test]
fn a_line_without_a_space_is_all_level() {
    let bare = Entry::new("PING");
    assert_eq!(bare.level(), "PING", "the level of \"PING\"");
    assert_eq!(bare.message(), "", "the message of \"PING\"");
}

#[test]
fn the_fields_borrow_the_line_and_outlive_the_entry() {
    let line = String::from("INFO up");
    let (level, message): (&str, &str);
    {
        let entry = Entry::new(&line);
        level = entry.level();
        message = entry.message();
    }
    assert!(
        level.as_ptr() == line.as_ptr(),
        "the level is not the start of the line itself"
    );
    assert!(
        std::ptr::eq(message, &line[5..]),
        "the message is not the end of the line itself"
    );
}

#[test]
fn the_closure_matches_whole_levels_after_the_entry_has_gone() {
    let line = String::from("WARN disk is full");
    let is_warning;
    {
        let pattern = Entry::new(&line);
        is_warning = pattern.same_level();
    }
    for (other, expected) in [
        ("WARN fan is slow", true),
        ("WARN", true),
        ("WARNING hot", false),
        ("INFO WARN seen", false),
    ] {
        assert_eq!(
            is_warning(other),
            expected,
            "whether {other:?} has the level WARN"
        );
    }
}

#[test]
fn the_closure_holds_no_copy() {
    fn owns_memory<T>(_: &T) -> bool {
        std::mem::needs_drop::<T>()
    }
    let warning = Entry::new("WARN disk is full");
    assert!(
        !owns_memory(&warning.same_level()),
        "the result of `same_level` owns something, such as a `String` or a `Box`"
    );
}
