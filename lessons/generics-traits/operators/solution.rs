use std::ops::Mul;

#[derive(Debug)]
struct Fraction {
    top: i32,
    bottom: i32,
}

struct Speed(u32); // km per hour
struct Time(u32); // hours
struct Distance(u32); // km

impl PartialEq for Fraction {
    fn eq(&self, other: &Self) -> bool {
        let left = i64::from(self.top) * i64::from(other.bottom);
        let right = i64::from(other.top) * i64::from(self.bottom);
        left == right
    }
}

impl Mul<Time> for Speed {
    type Output = Distance;

    fn mul(self, time: Time) -> Distance {
        Distance(self.0 * time.0)
    }
}
