// fails: total_weight_only_borrows
// note: Nearly there. `total_weight` still uses the manifest up, which works only
//   while nothing needs it afterwards. It just reads, so it should borrow too.
fn pallet_count(manifest: &Manifest) -> usize {
    manifest.weights.len()
}

fn inspect(manifest: Manifest) -> String {
    let count = pallet_count(&manifest);
    let weight = total_weight(manifest);
    format!("{count} pallets, {weight} kg")
}
