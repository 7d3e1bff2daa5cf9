struct Depot {
    name: String,
    km: u32,
}

fn nearer<'a>(first: &'a Depot, second: &'a Depot) -> &'a str {
    if second.km < first.km {
        &second.name
    } else {
        &first.name
    }
}
