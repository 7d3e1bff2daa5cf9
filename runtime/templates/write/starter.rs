fn boxes_needed(items: u32) -> u32 {
    todo!()
}
