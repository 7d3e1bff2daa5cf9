// bug: accepts a voucher without reading all of it
fn parse_voucher(text: &str) -> Result<u32, VoucherError> {
    let prefixed = text.strip_prefix("SAVE-");
    let rest = prefixed.ok_or(VoucherError::NoPrefix)?;
    let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
    match rest[..digits].parse() {
        Ok(n) if n > 50 => Err(VoucherError::TooHigh(n)),
        Ok(n) => Ok(n),
        Err(_) => Err(VoucherError::BadAmount(rest.to_string())),
    }
}
