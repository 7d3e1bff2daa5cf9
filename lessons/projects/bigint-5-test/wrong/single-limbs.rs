// survives: carry-chain, normalisation, padding, unequal-lengths, zero
// note: Every bug got through, because they all handle small, ordinary numbers. Try
//   values on both sides of one billion, far beyond it, and zero.
#[test]
fn small_numbers_work() {
    assert_eq!((Big::new(20) + Big::new(22)).to_string(), "42");
    assert!(Big::new(3) < Big::new(4));
}
