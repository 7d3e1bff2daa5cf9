#[test]
fn agrees_with_u128() {
    let values = [0, 1, 9, 1_000_000_000, 999_999_999_999_999_999, u64::MAX];
    for a in values {
        for b in values {
            let sum = u128::from(a) + u128::from(b);
            assert_eq!((Big::new(a) + Big::new(b)).to_string(), sum.to_string());
            assert_eq!(Big::new(a).cmp(&Big::new(b)), a.cmp(&b));
        }
    }
    assert_eq!(Big::from_limbs(vec![0, 0, 0]), Big::new(0));
}
