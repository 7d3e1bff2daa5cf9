// bug: writes one of the keys under another name
#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Invoice {
    #[serde(rename = "client", alias = "customer")]
    customer: String,
    total_pence: u32,
    notes: Vec<String>,
}
