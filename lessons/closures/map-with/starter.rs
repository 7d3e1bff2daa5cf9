fn map_with<F>(rows: &[u32], convert: F) -> Vec<u32> {
    todo!()
}
