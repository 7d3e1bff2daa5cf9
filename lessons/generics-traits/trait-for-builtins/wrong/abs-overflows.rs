// fails: the_lowest_i64_is_furthest_of_all
// note: Only `i64::MIN` is mishandled. Its distance from zero is one more than `i64::MAX`,
//   which does not fit in an `i64`, and a float would round the difference away. Compare the
//   distances in an integer type with room for both.
trait Magnitude: Copy {
    fn further_from_zero(self, other: Self) -> bool;
}

impl Magnitude for i64 {
    fn further_from_zero(self, other: Self) -> bool {
        self.abs() > other.abs()
    }
}

impl Magnitude for f32 {
    fn further_from_zero(self, other: Self) -> bool {
        self.abs() > other.abs()
    }
}

fn peak<T: Magnitude>(values: &[T]) -> Option<T> {
    values
        .iter()
        .copied()
        .reduce(|a, b| if b.further_from_zero(a) { b } else { a })
}
