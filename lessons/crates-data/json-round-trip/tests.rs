use super::*;

const FULL_RECIPE: &str =
    r#"{"title":"Soup","serves":2,"note":"Hot","ingredients":[{"name":"leek","grams":70000}]}"#;
const BARE_RECIPE: &str = r#"{"title":"Tea","serves":1,"ingredients":[{"name":"mint"}]}"#;
const NULL_RECIPE: &str =
    r#"{"title":"Tea","serves":1,"note":null,"ingredients":[{"name":"mint","grams":null}]}"#;

fn must_load(json: &str) -> Recipe {
    load(json).unwrap_or_else(|error| panic!("{json} should load, but gave: {error}"))
}

fn load_then_save(json: &str) -> String {
    save(&must_load(json)).expect("saving should succeed")
}

fn content_of(json: &str) -> serde_json::Value {
    json.parse::<serde_json::Value>()
        .expect("save should write valid JSON")
}

#[test]
fn a_full_recipe_survives_loading_and_saving() {
    let recipe = must_load(FULL_RECIPE);
    assert_eq!(recipe.title, "Soup", "the title of {FULL_RECIPE}");
    assert_eq!(
        content_of(&load_then_save(FULL_RECIPE)),
        content_of(FULL_RECIPE),
        "the saved recipe"
    );
}

#[test]
fn optional_keys_may_be_missing_or_null() {
    for json in [BARE_RECIPE, NULL_RECIPE] {
        assert_eq!(must_load(json).title, "Tea", "the title of {json}");
    }
}

#[test]
fn absent_values_are_left_out_when_saving() {
    assert_eq!(
        content_of(&load_then_save(BARE_RECIPE)),
        content_of(BARE_RECIPE),
        "a saved recipe with no note and no grams"
    );
}

#[test]
fn saved_json_is_indented() {
    let saved = load_then_save(FULL_RECIPE);
    assert!(
        saved.contains("\n  \"title\": \"Soup\""),
        "each key should have its own line, indented by two spaces: {saved}"
    );
}

#[test]
fn broken_json_is_an_error() {
    for json in ["", r#"{"title":"Tea","#] {
        assert!(load(json).is_err(), "{json:?} should be an error");
    }
}

#[test]
fn missing_keys_and_wrong_types_are_errors() {
    for json in [
        r#"{"serves":1,"ingredients":[]}"#,
        r#"{"title":"Tea","ingredients":[]}"#,
        r#"{"title":"Tea","serves":1}"#,
        r#"{"title":"Tea","serves":1,"ingredients":[{"grams":5}]}"#,
        r#"{"title":"Tea","serves":"one","ingredients":[]}"#,
        r#"{"title":"Tea","serves":1,"ingredients":[{"name":"mint","grams":-5}]}"#,
    ] {
        assert!(load(json).is_err(), "{json} should be an error");
    }
}
