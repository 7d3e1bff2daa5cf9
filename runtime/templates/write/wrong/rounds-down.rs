// fails: a_part_filled_box_counts
// note: Full boxes are right. Check what happens to the items left over.
fn boxes_needed(items: u32) -> u32 {
    items / 12
}
