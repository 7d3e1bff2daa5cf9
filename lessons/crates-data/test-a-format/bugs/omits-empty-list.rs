// bug: leaves a key out for some invoices
#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Invoice {
    customer: String,
    total_pence: u32,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    notes: Vec<String>,
}
