fn level(reading: i32, boost: u8) -> Option<u8> {
    match u8::try_from(reading) {
        Ok(base) => base.checked_add(boost),
        Err(_) => None,
    }
}
