// fails: powers_end_for_good, the_last_power_that_fits_is_included
// note: The early powers are right, but the sequence does not end cleanly. A plain `*` panics
//   when the result is too big. Use a multiplication that reports it, and remember the outcome.
impl Iterator for Beacon {
    type Item = bool;

    fn next(&mut self) -> Option<bool> {
        let current = self.lit;
        self.lit = !current;
        Some(current)
    }
}

impl Iterator for Powers {
    type Item = u32;

    fn next(&mut self) -> Option<u32> {
        let current = self.upcoming?;
        self.upcoming = Some(current * 3);
        Some(current)
    }
}
