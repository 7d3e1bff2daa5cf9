use serde_json::{Value, json};

fn census(value: &Value) -> Value {
    todo!()
}
