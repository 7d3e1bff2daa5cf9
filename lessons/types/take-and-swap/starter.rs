use std::mem;

struct Locker<T> {
    number: u32,
    item: Option<T>,
}

impl<T> Locker<T> {
    fn collect(&mut self) -> Option<T> {
        todo!()
    }

    fn exchange(&mut self, new: Option<T>) -> Option<T> {
        todo!()
    }

    fn swap_with(&mut self, other: &mut Self) {
        todo!()
    }
}
