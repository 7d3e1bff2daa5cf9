#[derive(Debug, PartialEq)]
enum SeatError {
    Blank,
    NotANumber(String),
    OutOfRange(u32),
}

fn parse_seat(text: &str) -> Result<u32, SeatError> {
    todo!()
}
