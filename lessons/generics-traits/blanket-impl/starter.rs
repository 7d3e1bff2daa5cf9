use std::fmt::Display;

trait Bracketed {
    fn bracketed(&self) -> String;
}

// Write one impl here.
