fn boxes_needed(items: u32) -> u32 {
    items.div_ceil(12)
}
