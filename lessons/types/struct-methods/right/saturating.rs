impl Tank {
    fn new(capacity: Litres) -> Tank {
        Tank {
            capacity,
            level: Litres(0),
        }
    }

    fn level(&self) -> Litres {
        Litres(self.level.0)
    }

    fn fill(&mut self, Litres(amount): Litres) {
        let total = self.level.0.saturating_add(amount);
        self.level = if total > self.capacity.0 {
            self.capacity
        } else {
            Litres(total)
        };
    }

    fn drain(self) -> Litres {
        self.level()
    }
}
