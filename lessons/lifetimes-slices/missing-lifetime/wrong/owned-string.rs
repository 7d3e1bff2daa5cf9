// error: E0308 in tests
// note: The tests lend two depots and expect a `&str` back. Returning an owned `String` avoids
//   the question at the price of a copy. Keep the references, and say how they are related.
fn nearer(first: &Depot, second: &Depot) -> String {
    if second.km < first.km {
        second.name.clone()
    } else {
        first.name.clone()
    }
}
