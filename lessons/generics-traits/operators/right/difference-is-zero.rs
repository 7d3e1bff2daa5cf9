impl PartialEq<Fraction> for Fraction {
    fn eq(&self, other: &Fraction) -> bool {
        self.top as i128 * other.bottom as i128 - other.top as i128 * self.bottom as i128 == 0
    }
}

impl std::ops::Mul<Time> for Speed {
    type Output = Distance;

    fn mul(self, Time(hours): Time) -> Self::Output {
        Distance(hours * self.0)
    }
}
