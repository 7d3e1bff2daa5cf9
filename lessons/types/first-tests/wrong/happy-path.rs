// survives: panics, starts-late, stops-early, wrong-tie
// note: Every bug got through, because they all handle an ordinary list correctly.
//   Go through the contract a sentence at a time, and test the awkward input that
//   each one describes.
#[test]
fn finds_the_lowest_price() {
    assert_eq!(cheapest(&[8, 3, 5, 9]), Some(1));
}
