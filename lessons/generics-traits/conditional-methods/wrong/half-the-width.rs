// fails: the_midpoint_is_halfway_between_the_ends
// note: The bounds are all right, and only the arithmetic in `midpoint` is off. The result is a
//   position between the two ends, whichever is larger, and not half the distance between them.
impl<T> Span<T> {
    fn new(start: T, end: T) -> Self {
        Self { start, end }
    }
}

impl<T: Display + PartialOrd> Span<T> {
    fn describe(&self) -> String {
        let Self { start, end } = self;
        if start == end {
            return format!("just {start}");
        }
        let way = if start < end { "up" } else { "down" };
        format!("{start} {way} to {end}")
    }
}

impl Span<f64> {
    fn midpoint(&self) -> f64 {
        (self.end - self.start) / 2.0
    }
}
