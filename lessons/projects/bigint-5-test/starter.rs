use std::cmp::Ordering;
use std::fmt;
use std::ops::Add;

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

impl Add for &Big {
    type Output = Big;
    fn add(self, other: &Big) -> Big {
        let mut limbs = Vec::new();
        let mut carry = 0;
        for i in 0..self.limbs.len().max(other.limbs.len()) {
            let limb = |n: &Big| *n.limbs.get(i).unwrap_or(&0);
            let sum = limb(self) + limb(other) + carry;
            limbs.push(sum % BASE);
            carry = sum / BASE;
        }
        limbs.push(carry);
        Big::from_limbs(limbs)
    }
}

impl Add for Big {
    type Output = Big;
    fn add(self, other: Big) -> Big {
        &self + &other
    }
}

impl<'a> IntoIterator for &'a Big {
    type Item = &'a u32;
    type IntoIter = std::iter::Rev<std::slice::Iter<'a, u32>>;
    fn into_iter(self) -> Self::IntoIter {
        self.limbs.iter().rev()
    }
}

impl Big {
    fn each_limb(&self, visit: impl FnMut(u32)) {
        self.into_iter().copied().for_each(visit);
    }
}

#[test]
fn small_numbers_add_up() {
    assert_eq!(Big::new(2) + Big::new(3), Big::new(5));
}
