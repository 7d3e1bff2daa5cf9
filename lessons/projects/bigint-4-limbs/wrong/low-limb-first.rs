// fails: a_loop_goes_from_the_highest_limb_down, the_callback_goes_from_the_highest_limb_down
// note: Neither walk gives the expected sequence. The limbs are stored lowest first,
//   and callers should get every one of them, zeros included, highest first.
impl<'a> IntoIterator for &'a Big {
    type Item = &'a u32;
    type IntoIter = std::slice::Iter<'a, u32>;
    fn into_iter(self) -> Self::IntoIter {
        self.limbs.iter()
    }
}

impl Big {
    fn each_limb(&self, visit: impl FnMut(u32)) {
        self.into_iter().copied().for_each(visit);
    }
}
