fn boxes_needed(items: u32) -> u32 {
    (0..items).step_by(12).count() as u32
}
