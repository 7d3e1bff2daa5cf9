// bug: remembers more than it should when it looks for repeats
struct Squash<I> {
    source: I,
    seen: Vec<u32>,
}

fn squash<I: Iterator<Item = u32>>(source: I) -> Squash<I> {
    Squash {
        source,
        seen: Vec::new(),
    }
}

impl<I: Iterator<Item = u32>> Iterator for Squash<I> {
    type Item = u32;

    fn next(&mut self) -> Option<u32> {
        let item = self.source.find(|n| !self.seen.contains(n))?;
        self.seen.push(item);
        Some(item)
    }
}
