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
fn only_neighbours_are_merged() {
    let source = [1, 1, 1, 2, 1].into_iter();
    let out: Vec<u32> = squash(source).collect();
    assert_eq!(out, [1, 2, 1]);
}

#[test]
fn next_reads_no_further_than_its_item() {
    let mut source = [1, 2, 3].into_iter();
    assert_eq!(squash(source.by_ref()).next(), Some(1));
    assert_eq!(source.next(), Some(2));
}
