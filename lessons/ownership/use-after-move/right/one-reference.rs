fn pallet_count(manifest: &Manifest) -> usize {
    manifest.weights.len()
}

fn total_weight(manifest: &Manifest) -> u32 {
    let mut total = 0;
    for weight in &manifest.weights {
        total += weight;
    }
    total
}

fn inspect(manifest: Manifest) -> String {
    let lent = &manifest;
    format!("{} pallets, {} kg", pallet_count(lent), total_weight(lent))
}
