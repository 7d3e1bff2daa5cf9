use super::*;

fn assert_census(input: &str, [strings, numbers, booleans]: [u32; 3]) {
    let value: serde_json::Value = input.parse().unwrap();
    let expected =
        serde_json::json!({"strings": strings, "numbers": numbers, "booleans": booleans});
    assert_eq!(census(&value), expected, "the census of {input}");
}

#[test]
fn a_single_leaf_counts_itself() {
    assert_census(r#""12""#, [1, 0, 0]);
    assert_census("-1.5", [0, 1, 0]);
    assert_census("false", [0, 0, 1]);
}

#[test]
fn null_and_empty_containers_count_as_nothing() {
    for input in ["null", "[]", "{}"] {
        assert_census(input, [0, 0, 0]);
    }
}

#[test]
fn object_values_are_counted_but_keys_are_not() {
    assert_census(
        r#"{"name": "Rex", "age": 3, "kg": 9.5, "vet": null}"#,
        [1, 2, 0],
    );
}

#[test]
fn array_items_are_counted() {
    assert_census(r#"["a", "a", "", 0, true, false]"#, [3, 1, 2]);
}

#[test]
fn objects_inside_objects_are_counted() {
    assert_census(
        r#"{"a": 1, "b": {"c": "x", "d": {"e": true, "f": 2}}}"#,
        [1, 2, 1],
    );
}

#[test]
fn arrays_and_objects_may_be_mixed_to_any_depth() {
    assert_census(
        r#"[{"a": [1, [2, {"b": ["x", null]}]]}, [[true]], 3]"#,
        [1, 3, 1],
    );
}
