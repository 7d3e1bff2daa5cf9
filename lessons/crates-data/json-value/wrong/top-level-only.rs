// fails: arrays_and_objects_may_be_mixed_to_any_depth, objects_inside_objects_are_counted
// note: The first level is counted, but nothing below it. A child may be a container too, so give each child the
//   same treatment as the value that you started with.
fn census(value: &Value) -> Value {
    let children: Vec<&Value> = match value {
        Value::Array(items) => items.iter().collect(),
        Value::Object(map) => map.values().collect(),
        leaf => vec![leaf],
    };
    let count = |is: fn(&Value) -> bool| children.iter().filter(|child| is(child)).count();
    json!({"strings": count(Value::is_string), "numbers": count(Value::is_number), "booleans": count(Value::is_boolean)})
}
