fn boxes_needed(items: u32) -> u32 {
    items.div_ceil(12)
}

#[test]
fn full_boxes_need_no_spare() {
    assert_eq!(boxes_needed(24), 2, "24 items");
}
