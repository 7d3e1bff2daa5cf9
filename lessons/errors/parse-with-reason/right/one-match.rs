fn parse_seat(text: &str) -> Result<u32, SeatError> {
    match (text.trim(), text.trim().parse()) {
        ("", _) => Err(SeatError::Blank),
        (_, Ok(seat @ 1..=60)) => Ok(seat),
        (_, Ok(number)) => Err(SeatError::OutOfRange(number)),
        (other, Err(_)) => Err(SeatError::NotANumber(other.into())),
    }
}
