// bug: sometimes loses an item that it should yield
struct Squash<I: Iterator> {
    source: std::iter::Peekable<I>,
    last: Option<u32>,
}

fn squash<I: Iterator<Item = u32>>(source: I) -> Squash<I> {
    Squash {
        source: source.peekable(),
        last: None,
    }
}

impl<I: Iterator<Item = u32>> Iterator for Squash<I> {
    type Item = u32;

    fn next(&mut self) -> Option<u32> {
        let last = self.last;
        let item = self.source.find(|n| Some(*n) != last)?;
        self.source.peek()?;
        self.last = Some(item);
        Some(item)
    }
}
