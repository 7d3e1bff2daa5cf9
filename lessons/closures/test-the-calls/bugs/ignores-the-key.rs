// bug: hands back a stored result without checking whose it is
impl<F: FnMut(u32) -> u32> Memo<F> {
    fn get(&mut self, key: u32) -> u32 {
        if let Some(&(_, value)) = self.known.first() {
            return value;
        }
        let value = (self.compute)(key);
        self.known.push((key, value));
        value
    }
}
