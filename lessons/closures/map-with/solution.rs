fn map_with<T, U, F>(rows: &[T], mut convert: F) -> Vec<U>
where
    F: FnMut(&T) -> U,
{
    let mut results = Vec::new();
    for row in rows {
        results.push(convert(row));
    }
    results
}
