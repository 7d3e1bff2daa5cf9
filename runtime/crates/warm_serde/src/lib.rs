//! Never called: generic code for answers to reuse. See ../../src/lib.rs.
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, HashMap};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Record {
    text: String,
    maybe_text: Option<String>,
    texts: Vec<String>,
    numbers: (u8, u16, u32, u64, usize, i32, i64, f32, f64, bool),
    maybe_number: Option<u32>,
    counts: HashMap<String, u32>,
    sorted: BTreeMap<String, u32>,
}

pub fn data(text: &str) -> serde_json::Result<()> {
    let record: Record = serde_json::from_str(text)?;
    let value: serde_json::Value = serde_json::from_str(text)?;
    serde_json::to_string(&record)?;
    serde_json::to_string_pretty(&record)?;
    serde_json::to_string(&value)?;
    assert_eq!(value.clone(), serde_json::json!({ "a": [1, 1.5, "b", true, 1u32, 1u64, 1usize] }));
    assert_eq!(value["a"][0], "b");
    Ok(())
}
