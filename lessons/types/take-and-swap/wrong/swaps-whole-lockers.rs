// fails: swapped_lockers_keep_their_numbers
// note: The contents change places, but the numbers do not stay put. Swap only the
//   `item` fields, not the whole lockers.
impl<T> Locker<T> {
    fn collect(&mut self) -> Option<T> {
        self.item.take()
    }

    fn exchange(&mut self, new: Option<T>) -> Option<T> {
        mem::replace(&mut self.item, new)
    }

    fn swap_with(&mut self, other: &mut Self) {
        mem::swap(self, other);
    }
}
