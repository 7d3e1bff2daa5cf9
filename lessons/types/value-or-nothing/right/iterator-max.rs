fn warmest(readings: &[i32]) -> Warmest {
    if let Some(&highest) = readings.iter().max() {
        Warmest::Degrees(highest)
    } else {
        Warmest::NoData
    }
}
