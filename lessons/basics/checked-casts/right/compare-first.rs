fn level(reading: i32, boost: u8) -> Option<u8> {
    if !(0..=255).contains(&reading) {
        return None;
    }
    let sum = reading + i32::from(boost);
    if sum > 255 { None } else { Some(sum as u8) }
}
