#[cfg(test)]
mod tests {
    use super::*;
    use std::cell::Cell;

    #[test]
    fn calls_follow_the_contract() {
        let calls = Cell::new(0);
        let mut memo = Memo::new(|key| {
            calls.set(calls.get() + 1);
            key + 1
        });
        assert_eq!(calls.get(), 0);
        for (key, calls_so_far) in [(5, 1), (5, 1), (8, 2), (5, 2)] {
            assert_eq!(memo.get(key), key + 1);
            assert_eq!(calls.get(), calls_so_far);
        }
    }
}
