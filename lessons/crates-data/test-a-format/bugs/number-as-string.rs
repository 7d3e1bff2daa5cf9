// bug: writes a value as the wrong JSON type
#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Invoice {
    customer: String,
    #[serde(with = "pence_as_text")]
    total_pence: u32,
    notes: Vec<String>,
}

mod pence_as_text {
    use serde::de::Error;
    use serde::{Deserialize, Deserializer, Serializer};
    use serde_json::Value;

    pub fn serialize<S: Serializer>(pence: &u32, to: S) -> Result<S::Ok, S::Error> {
        to.collect_str(pence)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<u32, D::Error> {
        match Value::deserialize(from)? {
            Value::String(text) => text.parse().map_err(Error::custom),
            other => u32::deserialize(other).map_err(Error::custom),
        }
    }
}
