// fails: a_huge_amount_does_not_overflow
// note: Only an enormous amount goes wrong: the level plus the amount may not fit
//   in a `u32`, even if you cap it afterwards. Limit the amount before you add it,
//   or use an addition that cannot overflow.
impl Tank {
    fn new(capacity: Litres) -> Self {
        let level = Litres(0);
        Self { capacity, level }
    }

    fn level(&self) -> Litres {
        self.level
    }

    fn fill(&mut self, amount: Litres) {
        self.level.0 = (self.level.0 + amount.0).min(self.capacity.0);
    }

    fn drain(self) -> Litres {
        self.level
    }
}
