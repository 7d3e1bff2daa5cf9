use super::*;

#[test]
fn words_are_lowered_and_joined() {
    assert_eq!(
        slug("Hello Big World"),
        "hello-big-world",
        "\"Hello Big World\""
    );
}

#[test]
fn extra_white_space_makes_no_extra_hyphens() {
    let title = "  Rust \t 2024 ";
    assert_eq!(slug(title), "rust-2024", "{title:?}");
}

#[test]
fn a_blank_title_gives_an_empty_slug() {
    assert_eq!(slug("  "), "", "two spaces");
}

#[test]
fn the_caller_owns_the_slug() {
    let title = String::from("News");
    let owned: String = slug(&title);
    drop(title);
    assert_eq!(
        owned, "news",
        "the slug of \"News\", after the title has gone"
    );
}
