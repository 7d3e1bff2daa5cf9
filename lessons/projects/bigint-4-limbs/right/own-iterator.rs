struct Limbs<'a>(&'a [u32]);

impl<'a> Iterator for Limbs<'a> {
    type Item = &'a u32;
    fn next(&mut self) -> Option<&'a u32> {
        let (top, rest) = self.0.split_last()?;
        self.0 = rest;
        Some(top)
    }
}

impl<'a> IntoIterator for &'a Big {
    type Item = &'a u32;
    type IntoIter = Limbs<'a>;
    fn into_iter(self) -> Limbs<'a> {
        Limbs(&self.limbs)
    }
}

impl Big {
    fn each_limb<F: FnMut(u32)>(&self, mut visit: F) {
        for &limb in self {
            visit(limb);
        }
    }
}
