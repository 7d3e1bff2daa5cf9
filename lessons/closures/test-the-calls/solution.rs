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
fn new_computes_nothing() {
    let mut calls = 0;
    Memo::new(|key| {
        calls += 1;
        key
    });
    assert_eq!(calls, 0);
}

#[test]
fn each_key_is_computed_once() {
    let mut asked = Vec::new();
    let mut memo = Memo::new(|key| {
        asked.push(key);
        key * 10
    });
    assert_eq!(memo.get(1), 10);
    assert_eq!(memo.get(2), 20);
    assert_eq!(memo.get(1), 10);
    assert_eq!(asked, [1, 2]);
}
