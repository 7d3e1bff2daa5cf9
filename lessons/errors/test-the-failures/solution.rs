#[derive(Debug, PartialEq)]
enum VoucherError {
    NoPrefix,
    BadAmount(String),
    TooHigh(u32),
}

fn parse_voucher(text: &str) -> Result<u32, VoucherError> {
    let prefixed = text.strip_prefix("SAVE-");
    let rest = prefixed.ok_or(VoucherError::NoPrefix)?;
    match rest.parse() {
        Ok(n) if n > 50 => Err(VoucherError::TooHigh(n)),
        Ok(n) => Ok(n),
        Err(_) => Err(VoucherError::BadAmount(rest.to_string())),
    }
}

#[test]
fn reads_the_amount() {
    assert_eq!(parse_voucher("SAVE-15"), Ok(15));
}

#[test]
fn the_prefix_is_required() {
    let error = VoucherError::NoPrefix;
    assert_eq!(parse_voucher("15"), Err(error));
}

#[test]
fn nothing_may_follow_the_amount() {
    let error = VoucherError::BadAmount("15x".to_string());
    assert_eq!(parse_voucher("SAVE-15x"), Err(error));
}

#[test]
fn fifty_is_the_limit() {
    assert_eq!(parse_voucher("SAVE-50"), Ok(50));
    let error = VoucherError::TooHigh(51);
    assert_eq!(parse_voucher("SAVE-51"), Err(error));
}
