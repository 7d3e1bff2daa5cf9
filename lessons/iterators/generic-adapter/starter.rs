use std::ops::Mul;

struct Squares<I> {
    inner: I,
}

// Implement Iterator for Squares<I> here.
