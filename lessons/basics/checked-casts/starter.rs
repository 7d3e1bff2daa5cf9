fn level(reading: i32, boost: u8) -> Option<u8> {
    todo!()
}
