use super::*;

#[test]
fn full_boxes_need_no_spare() {
    assert_eq!(boxes_needed(24), 2, "24 items");
}

#[test]
fn a_part_filled_box_counts() {
    assert_eq!(boxes_needed(13), 2, "13 items");
}
