// error: E0596 in tests
// note: The tests pass a closure that changes a variable it has captured, and an `Fn`
//   bound forbids that. Which closure trait allows both changes and many calls?
impl<'a> IntoIterator for &'a Big {
    type Item = &'a u32;
    type IntoIter = std::iter::Rev<std::slice::Iter<'a, u32>>;
    fn into_iter(self) -> Self::IntoIter {
        self.limbs.iter().rev()
    }
}

impl Big {
    fn each_limb(&self, visit: impl Fn(u32)) {
        self.into_iter().copied().for_each(visit);
    }
}
