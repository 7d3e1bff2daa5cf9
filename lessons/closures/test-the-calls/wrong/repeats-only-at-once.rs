// survives: forgets
// note: One promise is still unchecked: a result stays known whatever other keys come in
//   between. Count the calls over a sequence that returns to an earlier key.
#[test]
fn a_repeat_is_not_computed() {
    let mut calls = 0;
    let mut memo = Memo::new(|key| {
        calls += 1;
        key * 10
    });
    assert_eq!([memo.get(1), memo.get(1), memo.get(2)], [10, 10, 20]);
    assert_eq!(calls, 2);
}
