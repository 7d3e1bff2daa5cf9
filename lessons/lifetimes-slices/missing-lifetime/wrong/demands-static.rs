// error: E0597 in tests
// note: Your signature wants the depots borrowed for longer than a local variable lives, as
//   `'static` does. Declare a lifetime parameter, so that each caller can choose.
fn nearer(first: &'static Depot, second: &'static Depot) -> &'static str {
    if second.km < first.km {
        &second.name
    } else {
        &first.name
    }
}
