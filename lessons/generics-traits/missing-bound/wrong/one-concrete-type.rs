// error: E0308 in tests
// note: The tests call `total_kg` with lists of several kinds of cargo and expect a `u32`, and
//   your signature does not fit them all. Keep the type parameter, and tell the compiler which
//   trait it has.
fn total_kg(load: &[Barrel]) -> u32 {
    let mut total = 0;
    for item in load {
        total += item.kg();
    }
    total
}
