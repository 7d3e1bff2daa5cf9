#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn output_follows_the_contract() {
        assert!(squash([4, 4, 4, 4].into_iter()).eq([4]));
        assert!(squash([4, 5, 4].into_iter()).eq([4, 5, 4]));
    }

    #[test]
    fn two_items_cost_two_reads() {
        let mut reads = 0;
        let out: Vec<_> = squash((0..).inspect(|_| reads += 1)).take(2).collect();
        assert_eq!((out, reads), (vec![0, 1], 2));
    }
}
