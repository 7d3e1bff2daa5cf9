#[test]
fn every_outcome_has_the_right_shape() {
    use VoucherError::*;
    assert!(matches!(parse_voucher("save-5"), Err(NoPrefix)));
    assert!(matches!(parse_voucher("SAVE-5 now"), Err(BadAmount(rest)) if rest == "5 now"));
    assert!(matches!(parse_voucher("SAVE-50"), Ok(50)));
    assert!(matches!(parse_voucher("SAVE-99"), Err(TooHigh(99))));
}
