// bug: forgets the items left over
fn boxes_needed(items: u32) -> u32 {
    items / 12
}
