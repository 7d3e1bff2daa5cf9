// fails: a_huge_amount_does_not_overflow, filling_stops_at_the_capacity
// note: `fill` goes wrong when the water does not all fit. The tank should then end
//   up exactly full, so compare the amount with the room that is left.
impl Tank {
    fn new(capacity: Litres) -> Self {
        let level = Litres(0);
        Self { capacity, level }
    }

    fn level(&self) -> Litres {
        self.level
    }

    fn fill(&mut self, amount: Litres) {
        self.level.0 += amount.0;
    }

    fn drain(self) -> Litres {
        self.level
    }
}
