// survives: distant-repeats, long-runs, reads-ahead
// note: Short inputs leave most of the contract untried. Think about how long a run can be, what
//   may follow it, and how much of the source one call to `next` uses.
#[test]
fn short_inputs() {
    let out: Vec<u32> = squash([1, 1, 2].into_iter()).collect();
    assert_eq!(out, [1, 2]);
}
