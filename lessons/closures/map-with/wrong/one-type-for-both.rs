// error: E0271 in tests
// note: One of the tests' callbacks returns a type that your bound does not allow. The results
//   need not have the same type as the rows, so give them a type parameter of their own.
fn map_with<T, F: FnMut(&T) -> T>(rows: &[T], convert: F) -> Vec<T> {
    rows.iter().map(convert).collect()
}
