// survives: rounds-down
// note: Try an amount that does not divide evenly.
#[test]
fn full_boxes_need_no_spare() {
    assert_eq!(boxes_needed(24), 2, "24 items");
}
