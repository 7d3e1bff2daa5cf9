struct Memo<F> {
    compute: F,
    known: Vec<(u32, u32)>,
}

impl<F: FnMut(u32) -> u32> Memo<F> {
    fn new(compute: F) -> Self {
        let known = Vec::new();
        Self { compute, known }
    }

    fn get(&mut self, key: u32) -> u32 {
        for &(seen, value) in &self.known {
            if seen == key {
                return value;
            }
        }
        let value = (self.compute)(key);
        self.known.push((key, value));
        value
    }
}

#[test]
fn returns_the_computed_value() {
    let mut memo = Memo::new(|key| key * 10);
    assert_eq!(memo.get(3), 30);
}
