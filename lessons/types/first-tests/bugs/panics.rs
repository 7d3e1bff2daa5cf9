// bug: panics where it should report that there is no answer
fn cheapest(prices: &[u32]) -> Option<usize> {
    let mut best = 0;
    let mut lowest = prices[0];
    for position in 1..prices.len() {
        if prices[position] < lowest {
            best = position;
            lowest = prices[position];
        }
    }
    Some(best)
}
