// fails: an_equal_distance_is_not_further, peak_finds_the_furthest_value_with_its_sign, peak_keeps_the_earliest_on_a_tie, signs_are_ignored_when_comparing, the_lowest_i64_is_furthest_of_all
// note: The comparison goes wrong once negative values are involved. -9 is less than 4, yet
//   further from zero, so take the sign off both sides before you compare them.
trait Magnitude: Copy {
    fn further_from_zero(self, other: Self) -> bool;
}

impl Magnitude for i64 {
    fn further_from_zero(self, other: Self) -> bool {
        self > other
    }
}

impl Magnitude for f32 {
    fn further_from_zero(self, other: Self) -> bool {
        self > other
    }
}

fn peak<T: Magnitude>(values: &[T]) -> Option<T> {
    values
        .iter()
        .copied()
        .reduce(|a, b| if b.further_from_zero(a) { b } else { a })
}
