// fails: the_highest_differing_limb_decides
// note: Numbers with as many limbs as each other come out in the wrong order. The
//   vector starts with the limb that matters least, so work from its far end.
impl Ord for Big {
    fn cmp(&self, other: &Big) -> Ordering {
        let (a, b) = (self.limbs.iter(), other.limbs.iter());
        a.len().cmp(&b.len()).then_with(|| a.cmp(b))
    }
}

fn largest<T: Ord>(items: &[T]) -> Option<&T> {
    items.iter().rev().max()
}
