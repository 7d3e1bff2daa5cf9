// fails: the_first_of_equals_is_returned
// note: Check what happens on a tie. Both `Iterator::max` and a `>=` comparison
//   favour the later item, and the task asks for the first.
impl Ord for Big {
    fn cmp(&self, other: &Big) -> Ordering {
        let (a, b) = (self.limbs.iter(), other.limbs.iter());
        a.len().cmp(&b.len()).then_with(|| a.rev().cmp(b.rev()))
    }
}

fn largest<T: Ord>(items: &[T]) -> Option<&T> {
    items.iter().max()
}
