use std::fmt::Display;

struct Span<T> {
    start: T,
    end: T,
}

// Add new, describe and midpoint.
