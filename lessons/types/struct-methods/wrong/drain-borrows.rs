// fails: drain_uses_up_the_tank_and_gives_its_water
// note: Only `drain` is left. It returns the water that the tank holds, and it has
//   to own the tank: after a mere borrow, the caller could go on using it.
impl Tank {
    fn new(capacity: Litres) -> Self {
        let level = Litres(0);
        Self { capacity, level }
    }

    fn level(&self) -> Litres {
        self.level
    }

    fn fill(&mut self, amount: Litres) {
        let room = self.capacity.0 - self.level.0;
        self.level.0 += amount.0.min(room);
    }

    fn drain(&mut self) -> Litres {
        self.level
    }
}
