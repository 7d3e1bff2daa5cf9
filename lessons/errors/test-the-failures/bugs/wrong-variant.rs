// bug: reports one kind of failure as another
fn parse_voucher(text: &str) -> Result<u32, VoucherError> {
    let prefixed = text.strip_prefix("SAVE-");
    let rest = prefixed.ok_or(VoucherError::BadAmount(text.to_string()))?;
    match rest.parse() {
        Ok(n) if n > 50 => Err(VoucherError::TooHigh(n)),
        Ok(n) => Ok(n),
        Err(_) => Err(VoucherError::BadAmount(rest.to_string())),
    }
}
