// bug: lets some repeats through
impl<I: Iterator<Item = u32>> Iterator for Squash<I> {
    type Item = u32;

    fn next(&mut self) -> Option<u32> {
        let mut item = self.source.next()?;
        if Some(item) == self.last {
            item = self.source.next()?;
        }
        self.last = Some(item);
        Some(item)
    }
}
