// survives: omits-empty-list
// note: Names and types are pinned down, but one promise is not: every key is always present. Think of an invoice
//   for which an exporter might decide that a key is not worth writing.
#[test]
fn the_format_is_as_promised() {
    let invoice = Invoice {
        customer: "Acme".into(),
        total_pence: 1250,
        notes: vec!["paid".into()],
    };
    let actual: Value = export(&invoice).parse().unwrap();
    assert_eq!(
        actual,
        json!({"customer": "Acme", "total_pence": 1250, "notes": ["paid"]})
    );
}
