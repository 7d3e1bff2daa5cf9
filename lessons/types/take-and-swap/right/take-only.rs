impl<T> Locker<T> {
    fn collect(&mut self) -> Option<T> {
        self.exchange(None)
    }

    fn exchange(&mut self, new: Option<T>) -> Option<T> {
        let old = self.item.take();
        self.item = new;
        old
    }

    fn swap_with(&mut self, other: &mut Self) {
        other.item = self.exchange(other.item.take());
    }
}
