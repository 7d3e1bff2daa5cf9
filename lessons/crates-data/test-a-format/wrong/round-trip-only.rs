// survives: number-as-string, omits-empty-list, renamed-key
// note: Every bug got through. Each changes the exporter and the importer together, so a round trip cannot see it.
//   Look at the exported JSON itself, and compare it with what the contract says.
#[test]
fn invoices_survive_a_round_trip() {
    for notes in [vec![], vec!["paid".to_string()]] {
        let invoice = Invoice {
            customer: "Acme".into(),
            total_pence: 1250,
            notes,
        };
        assert_eq!(import(&export(&invoice)).unwrap(), invoice);
    }
}
