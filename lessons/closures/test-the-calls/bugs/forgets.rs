// bug: forgets some of the results that it has stored
impl<F: FnMut(u32) -> u32> Memo<F> {
    fn get(&mut self, key: u32) -> u32 {
        for &(seen, value) in &self.known {
            if seen == key {
                return value;
            }
        }
        let value = (self.compute)(key);
        self.known = vec![(key, value)];
        value
    }
}
