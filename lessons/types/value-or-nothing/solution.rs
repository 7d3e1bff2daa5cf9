#[derive(Debug, PartialEq)]
enum Warmest {
    NoData,
    Degrees(i32),
}

fn warmest(readings: &[i32]) -> Warmest {
    let mut best = Warmest::NoData;
    for &reading in readings {
        let degrees = match best {
            Warmest::NoData => reading,
            Warmest::Degrees(old) => old.max(reading),
        };
        best = Warmest::Degrees(degrees);
    }
    best
}
