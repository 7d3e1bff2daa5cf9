// bug: loses the text that an error should carry
fn parse_voucher(text: &str) -> Result<u32, VoucherError> {
    let prefixed = text.strip_prefix("SAVE-");
    let rest = prefixed.ok_or(VoucherError::NoPrefix)?;
    match rest.parse() {
        Ok(n) if n > 50 => Err(VoucherError::TooHigh(n)),
        Ok(n) => Ok(n),
        Err(_) => Err(VoucherError::BadAmount(String::new())),
    }
}
