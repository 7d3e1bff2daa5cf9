// survives: eager, forgets, recomputes
// note: Your tests catch wrong results, but the remaining bugs all return the right ones. They
//   differ in when the closure runs and how often, so have it record its calls and assert on
//   the record.
#[test]
fn results_are_right() {
    let mut memo = Memo::new(|key| key * 10);
    assert_eq!(memo.get(1), 10);
    assert_eq!(memo.get(2), 20);
    assert_eq!(memo.get(1), 10);
}
