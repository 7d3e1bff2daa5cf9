#[derive(Clone, Copy)]
struct GridCell {
    row: u32,
    column: u32,
}

#[derive(Clone)]
struct MapPin {
    label: String,
    cell: GridCell,
}

fn announce(pin: MapPin) -> String {
    let text = move || {
        let row = pin.cell.row;
        let column = pin.cell.column;
        format!("{} at {row},{column}", pin.label)
    };
    text()
}
