// bug: does the work again every time
impl<F: FnMut(u32) -> u32> Memo<F> {
    fn get(&mut self, key: u32) -> u32 {
        (self.compute)(key)
    }
}
