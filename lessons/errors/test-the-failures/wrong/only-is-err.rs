// survives: loses-payload, wrong-variant
// note: Your inputs catch the bugs that accept or refuse the wrong voucher. The two
//   that are left do return an `Err`, just not the right one, so `is_err()` cannot
//   see them. Compare the whole result, for each variant.
#[test]
fn bad_vouchers_are_refused() {
    for text in ["15", "SAVE-ten", "SAVE-15x", "SAVE-51"] {
        assert!(parse_voucher(text).is_err());
    }
    assert!(parse_voucher("SAVE-50").is_ok());
}
