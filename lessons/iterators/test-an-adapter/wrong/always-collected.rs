// survives: reads-ahead
// note: You have covered what comes out. The last bug yields exactly the right items, so stop
//   part-way and check precisely how much of the source has been read.
#[test]
fn a_long_input() {
    let out: Vec<u32> = squash([1, 1, 1, 2, 1].into_iter()).collect();
    assert_eq!(out, [1, 2, 1]);
}
