// error: E0308 in tests
// mentions: expected fn pointer
// note: A `fn` pointer has no room for captures, so it turns away closures that use their
//   surroundings. Give the callback a type parameter with a closure trait as its bound.
fn map_with<T, U>(rows: &[T], convert: fn(&T) -> U) -> Vec<U> {
    rows.iter().map(convert).collect()
}
