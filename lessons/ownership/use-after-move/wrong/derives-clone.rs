// fails: pallet_count_only_borrows, total_weight_only_borrows
// note: The report is right, but both functions still take ownership. Copying a
//   whole list just to count it is wasted work. Change what they ask for, so that
//   the one manifest can be lent to each in turn.
#[derive(Clone)]
struct Manifest {
    weights: Vec<u32>,
}

fn inspect(manifest: Manifest) -> String {
    let count = pallet_count(manifest.clone());
    let weight = total_weight(manifest);
    format!("{count} pallets, {weight} kg")
}
