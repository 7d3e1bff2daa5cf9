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
fn the_format_is_the_same_with_and_without_notes() {
    for notes in [vec!["paid".into(), "late".into()], vec![]] {
        let expected = json!({
            "customer": "Acme",
            "total_pence": 1250,
            "notes": notes,
        });
        let text = export(&Invoice {
            customer: "Acme".into(),
            total_pence: 1250,
            notes,
        });
        let actual: Value = serde_json::from_str(&text).unwrap();
        assert_eq!(actual, expected);
    }
}
