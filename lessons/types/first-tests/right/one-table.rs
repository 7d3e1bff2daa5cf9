#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn follows_the_contract() {
        let cases: [(&[u32], Option<usize>); 3] =
            [(&[], None), (&[5, 5], Some(0)), (&[9, 2], Some(1))];
        for (prices, expected) in cases {
            assert_eq!(cheapest(prices), expected, "{prices:?}");
        }
    }
}
