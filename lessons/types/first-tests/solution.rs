fn cheapest(prices: &[u32]) -> Option<usize> {
    if prices.is_empty() {
        return None;
    }
    let mut best = 0;
    for position in 1..prices.len() {
        if prices[position] < prices[best] {
            best = position;
        }
    }
    Some(best)
}

#[test]
fn finds_the_lowest_price() {
    assert_eq!(cheapest(&[30, 10, 20]), Some(1));
}

#[test]
fn no_offers_give_none() {
    assert_eq!(cheapest(&[]), None);
}

#[test]
fn the_first_offer_can_win() {
    assert_eq!(cheapest(&[10, 30, 20]), Some(0));
}

#[test]
fn the_last_offer_can_win() {
    assert_eq!(cheapest(&[30, 20, 10]), Some(2));
}

#[test]
fn the_earliest_wins_a_tie() {
    assert_eq!(cheapest(&[30, 10, 10, 20]), Some(1));
}
