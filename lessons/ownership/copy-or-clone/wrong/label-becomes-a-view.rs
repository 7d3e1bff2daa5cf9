// error: E0308 in tests
// note: The tests build a pin from a `String` and two `u32`s, and pass it to
//   `announce` by value. Put those types back: only the derives need to change.
#[derive(Clone, Copy)]
struct GridCell {
    row: u32,
    column: u32,
}

#[derive(Clone, Copy)]
struct MapPin {
    label: &'static str,
    cell: GridCell,
}
