fn minutes(text: &str) -> Option<u32> {
    let mut pieces = text.split(':');
    let hours: u32 = pieces.next()?.parse().ok()?;
    let mins: u32 = pieces.next()?.parse().ok()?;
    match (hours, mins, pieces.next()) {
        (0..24, 0..60, None) => Some(60 * hours + mins),
        _ => None,
    }
}

fn minutes_left(text: &str) -> Option<u32> {
    Some(24 * 60 - minutes(text)?)
}
