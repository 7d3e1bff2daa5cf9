// bug: starts its search too late
fn cheapest(prices: &[u32]) -> Option<usize> {
    (1..prices.len()).min_by_key(|&position| prices[position])
}
