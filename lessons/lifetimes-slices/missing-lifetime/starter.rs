struct Depot {
    name: String,
    km: u32,
}

fn nearer(first: &Depot, second: &Depot) -> &str {
    if second.km < first.km {
        &second.name
    } else {
        &first.name
    }
}
