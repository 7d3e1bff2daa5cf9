use serde_json::{Value, json};

#[derive(Default)]
struct Counts {
    strings: usize,
    numbers: usize,
    booleans: usize,
}

fn walk(value: &Value, counts: &mut Counts) {
    match value {
        Value::Null => {}
        Value::Bool(_) => counts.booleans += 1,
        Value::Number(_) => counts.numbers += 1,
        Value::String(_) => counts.strings += 1,
        Value::Array(items) => {
            for item in items {
                walk(item, counts);
            }
        }
        Value::Object(map) => {
            for item in map.values() {
                walk(item, counts);
            }
        }
    }
}

fn census(value: &Value) -> Value {
    let mut counts = Counts::default();
    walk(value, &mut counts);
    json!({
        "strings": counts.strings,
        "numbers": counts.numbers,
        "booleans": counts.booleans,
    })
}
