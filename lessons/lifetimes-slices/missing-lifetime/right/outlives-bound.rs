fn nearer<'x, 'y: 'x>(first: &'x Depot, second: &'y Depot) -> &'x str {
    std::cmp::min_by_key(first, second, |depot| depot.km)
        .name
        .as_str()
}
