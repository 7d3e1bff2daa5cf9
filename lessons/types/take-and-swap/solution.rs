use std::mem;

struct Locker<T> {
    number: u32,
    item: Option<T>,
}

impl<T> Locker<T> {
    fn collect(&mut self) -> Option<T> {
        self.item.take()
    }

    fn exchange(&mut self, new: Option<T>) -> Option<T> {
        mem::replace(&mut self.item, new)
    }

    fn swap_with(&mut self, other: &mut Self) {
        mem::swap(&mut self.item, &mut other.item);
    }
}
