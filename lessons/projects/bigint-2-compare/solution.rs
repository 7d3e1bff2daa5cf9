use std::cmp::Ordering;
use std::fmt;

const BASE: u32 = 1_000_000_000;

/// The lowest limb comes first. The last is never 0.
#[derive(Debug, PartialEq, Eq)]
struct Big {
    limbs: Vec<u32>,
}

impl Big {
    fn from_limbs(mut limbs: Vec<u32>) -> Big {
        while limbs.last() == Some(&0) {
            limbs.pop();
        }
        Big { limbs }
    }

    fn new(n: u64) -> Big {
        let base = u64::from(BASE);
        let limbs = [n % base, n / base % base, n / base / base];
        Big::from_limbs(limbs.map(|limb| limb as u32).to_vec())
    }
}

impl fmt::Display for Big {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut limbs = self.limbs.iter().rev();
        write!(f, "{}", limbs.next().unwrap_or(&0))?;
        limbs.try_for_each(|limb| write!(f, "{limb:09}"))
    }
}

impl PartialOrd for Big {
    fn partial_cmp(&self, other: &Big) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Big {
    fn cmp(&self, other: &Big) -> Ordering {
        let (a, b) = (self.limbs.iter(), other.limbs.iter());
        a.len().cmp(&b.len()).then_with(|| a.rev().cmp(b.rev()))
    }
}

fn largest<T: Ord>(items: &[T]) -> Option<&T> {
    items.iter().rev().max()
}
