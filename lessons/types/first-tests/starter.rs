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
