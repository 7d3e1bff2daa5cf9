// error: E0308 in tests
// note: A signature no longer fits the tests. The methods hand over the item
//   itself, as an `Option<T>`. Returning a reference would leave it in the locker.
impl<T> Locker<T> {
    fn collect(&mut self) -> Option<&T> {
        self.item.as_ref()
    }

    fn exchange(&mut self, new: Option<T>) -> Option<T> {
        mem::replace(&mut self.item, new)
    }

    fn swap_with(&mut self, other: &mut Self) {
        mem::swap(&mut self.item, &mut other.item);
    }
}
