// fails: large_fractions_are_compared_exactly
// note: Small fractions work, but large ones do not. An `i32` product can overflow and a float
//   rounds, so stay with integers and widen each one before you multiply.
impl PartialEq for Fraction {
    fn eq(&self, other: &Self) -> bool {
        self.top * other.bottom == other.top * self.bottom
    }
}

impl Mul<Time> for Speed {
    type Output = Distance;

    fn mul(self, time: Time) -> Distance {
        Distance(self.0 * time.0)
    }
}
