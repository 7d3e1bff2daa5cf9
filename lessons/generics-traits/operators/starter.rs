use std::ops::Mul;

#[derive(Debug)]
struct Fraction {
    top: i32,
    bottom: i32,
}

struct Speed(u32); // km per hour
struct Time(u32); // hours
struct Distance(u32); // km

// Implement PartialEq and Mul here.
