// bug: picks the wrong one of two equally good offers
fn cheapest(prices: &[u32]) -> Option<usize> {
    if prices.is_empty() {
        return None;
    }
    let mut best = 0;
    for position in 1..prices.len() {
        if prices[position] <= prices[best] {
            best = position;
        }
    }
    Some(best)
}
