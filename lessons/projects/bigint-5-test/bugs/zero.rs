// bug: prints nothing at all for one value
impl fmt::Display for Big {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut limbs = self.limbs.iter().rev();
        if let Some(top) = limbs.next() {
            write!(f, "{top}")?;
        }
        limbs.try_for_each(|limb| write!(f, "{limb:09}"))
    }
}
