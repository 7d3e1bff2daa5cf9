// error: E0507
// note: The locker is only borrowed, so you cannot move its item out and leave
//   nothing, even for one line. Use a tool that puts a new value in as it takes the
//   old one out.
impl<T> Locker<T> {
    fn collect(&mut self) -> Option<T> {
        self.item
    }

    fn exchange(&mut self, new: Option<T>) -> Option<T> {
        mem::replace(&mut self.item, new)
    }

    fn swap_with(&mut self, other: &mut Self) {
        mem::swap(&mut self.item, &mut other.item);
    }
}
