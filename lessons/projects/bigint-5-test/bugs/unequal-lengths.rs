// bug: puts some pairs of numbers in the wrong order
impl Ord for Big {
    fn cmp(&self, other: &Big) -> Ordering {
        let (a, b) = (self.limbs.iter(), other.limbs.iter());
        a.rev().cmp(b.rev())
    }
}
