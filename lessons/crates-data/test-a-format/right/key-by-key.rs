#[cfg(test)]
mod tests {
    use super::*;
    use serde_json::Value;

    fn exported() -> Value {
        let invoice = Invoice {
            customer: "Bolt".to_string(),
            total_pence: 0,
            notes: Vec::new(),
        };
        export(&invoice).parse().unwrap()
    }

    #[test]
    fn each_key_has_its_type() {
        assert_eq!(exported()["customer"], "Bolt");
        assert!(exported()["total_pence"].is_number());
        assert!(exported()["notes"].is_array());
    }
}
