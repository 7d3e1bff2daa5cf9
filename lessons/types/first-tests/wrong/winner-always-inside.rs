// survives: starts-late, stops-early
// note: The special cases are covered. What is left is "wherever in the list that
//   is": look at where the winning offer sits in each of your lists.
#[test]
fn no_offers_give_none() {
    assert_eq!(cheapest(&[]), None);
}

#[test]
fn the_earliest_wins_a_tie() {
    assert_eq!(cheapest(&[30, 10, 10, 20]), Some(1));
}
