// fails: different_values_are_not_equal, large_fractions_are_compared_exactly
// note: Some different fractions come out as equal, so the comparison is losing information.
//   Integer division, for one, makes both 1/2 and 1/3 zero. Look for a test that only
//   multiplies.
impl PartialEq for Fraction {
    fn eq(&self, other: &Self) -> bool {
        self.top / self.bottom == other.top / other.bottom
    }
}

impl Mul<Time> for Speed {
    type Output = Distance;

    fn mul(self, time: Time) -> Distance {
        Distance(self.0 * time.0)
    }
}
