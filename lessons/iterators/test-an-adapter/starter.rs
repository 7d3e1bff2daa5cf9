struct Squash<I> {
    source: I,
    last: Option<u32>,
}

fn squash<I: Iterator<Item = u32>>(source: I) -> Squash<I> {
    Squash { source, last: None }
}

impl<I: Iterator<Item = u32>> Iterator for Squash<I> {
    type Item = u32;

    fn next(&mut self) -> Option<u32> {
        let last = self.last;
        let item = self.source.find(|n| Some(*n) != last)?;
        self.last = Some(item);
        Some(item)
    }
}

#[test]
fn a_pair_becomes_one() {
    let out: Vec<u32> = squash([7, 7].into_iter()).collect();
    assert_eq!(out, [7]);
}
