#[derive(Debug, PartialEq)]
enum Warmest {
    NoData,
    Degrees(i32),
}

fn warmest(readings: &[i32]) -> Warmest {
    todo!()
}
