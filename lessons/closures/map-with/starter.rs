fn map_with(rows: &[u32], convert: fn(&u32) -> u32) -> Vec<u32> {
    todo!()
}
