trait Magnitude
where
    Self: Copy,
{
    fn further_from_zero(self, other: Self) -> bool;
}

impl Magnitude for i64 {
    fn further_from_zero(self, other: i64) -> bool {
        i128::from(self).abs() > i128::from(other).abs()
    }
}

impl Magnitude for f32 {
    fn further_from_zero(self, other: f32) -> bool {
        other.abs() < self.abs()
    }
}

fn peak<T: Magnitude>(values: &[T]) -> Option<T> {
    let mut best = None;
    for &value in values {
        match best {
            Some(old) if !value.further_from_zero(old) => {}
            _ => best = Some(value),
        }
    }
    best
}
