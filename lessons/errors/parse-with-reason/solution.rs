#[derive(Debug, PartialEq)]
enum SeatError {
    Blank,
    NotANumber(String),
    OutOfRange(u32),
}

fn parse_seat(text: &str) -> Result<u32, SeatError> {
    let text = text.trim();
    if text.is_empty() {
        return Err(SeatError::Blank);
    }
    let seat = match text.parse::<u32>() {
        Ok(seat) => seat,
        Err(_) => return Err(SeatError::NotANumber(text.to_string())),
    };
    if !(1..=60).contains(&seat) {
        return Err(SeatError::OutOfRange(seat));
    }
    Ok(seat)
}
