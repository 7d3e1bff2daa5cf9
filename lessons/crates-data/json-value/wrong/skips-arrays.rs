// fails: array_items_are_counted, arrays_and_objects_may_be_mixed_to_any_depth
// note: Objects are counted properly, but the contents of arrays are not. JSON has two kinds of container, and a
//   `_` arm can quietly swallow one of them.
fn count(value: &Value, is: fn(&Value) -> bool) -> usize {
    match value {
        Value::Object(map) => map.values().map(|child| count(child, is)).sum(),
        _ => usize::from(is(value)),
    }
}

fn census(value: &Value) -> Value {
    json!({"strings": count(value, Value::is_string), "numbers": count(value, Value::is_number), "booleans": count(value, Value::is_boolean)})
}
