// error: E0277 in tests
// mentions: Ord
// note: Your bounds demand an ordering that not every `Magnitude` has; even `f32` is not `Ord`.
//   Let `further_from_zero` make every comparison, and no ordering trait is needed.
trait Magnitude: Copy {
    fn further_from_zero(self, other: Self) -> bool;
}

impl Magnitude for i64 {
    fn further_from_zero(self, other: Self) -> bool {
        self.unsigned_abs() > other.unsigned_abs()
    }
}

impl Magnitude for f32 {
    fn further_from_zero(self, other: Self) -> bool {
        self.abs() > other.abs()
    }
}

fn peak<T: Magnitude + Ord>(values: &[T]) -> Option<T> {
    values.iter().copied().max()
}
