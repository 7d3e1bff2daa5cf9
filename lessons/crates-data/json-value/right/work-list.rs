fn census(value: &Value) -> Value {
    let (mut strings, mut numbers, mut booleans) = (0, 0, 0);
    let mut waiting = vec![value];
    while let Some(next) = waiting.pop() {
        strings += u32::from(next.is_string());
        numbers += u32::from(next.is_number());
        booleans += u32::from(next.is_boolean());
        waiting.extend(next.as_array().into_iter().flatten());
        waiting.extend(next.as_object().into_iter().flat_map(|map| map.values()));
    }
    json!({"booleans": booleans, "numbers": numbers, "strings": strings})
}
