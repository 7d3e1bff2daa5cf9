use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Invoice {
    customer: String,
    total_pence: u32,
    notes: Vec<String>,
}

fn export(invoice: &Invoice) -> String {
    serde_json::to_string(invoice).expect("plain data")
}

fn import(text: &str) -> serde_json::Result<Invoice> {
    serde_json::from_str(text)
}

#[test]
fn an_invoice_survives_a_round_trip() {
    let invoice = Invoice {
        customer: "Acme".into(),
        total_pence: 1250,
        notes: vec!["paid".into()],
    };
    assert_eq!(import(&export(&invoice)).unwrap(), invoice);
}
