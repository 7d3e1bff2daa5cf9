use std::cmp::Ordering;

impl<T> Span<T> {
    fn new(start: T, end: T) -> Span<T> {
        Span { start, end }
    }

    fn describe(&self) -> String
    where
        T: std::fmt::Display + PartialOrd,
    {
        match self.start.partial_cmp(&self.end) {
            Some(Ordering::Less) => format!("{} up to {}", self.start, self.end),
            Some(Ordering::Greater) => format!("{} down to {}", self.start, self.end),
            _ => format!("just {}", self.start),
        }
    }
}

impl Span<f64> {
    fn midpoint(&self) -> f64 {
        self.start + (self.end - self.start) / 2.0
    }
}
