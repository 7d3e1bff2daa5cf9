#[derive(Debug, Copy, Clone, PartialEq)]
struct GridCell {
    row: u32,
    column: u32,
}

#[derive(Debug)]
struct MapPin {
    label: String,
    cell: GridCell,
}

impl Clone for MapPin {
    fn clone(&self) -> MapPin {
        MapPin {
            label: self.label.clone(),
            cell: self.cell,
        }
    }
}
