// fails: a_cell_is_copied_automatically
// note: The pin is right, but the cell should still be `Copy`: it is only two
//   numbers. Its error was about another trait, which `Copy` cannot do without.
#[derive(Clone)]
struct GridCell {
    row: u32,
    column: u32,
}

#[derive(Clone)]
struct MapPin {
    label: String,
    cell: GridCell,
}
