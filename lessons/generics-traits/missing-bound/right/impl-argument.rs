fn total_kg(load: &[impl Cargo]) -> u32 {
    load.iter().map(Cargo::kg).sum()
}
