use std::fmt;

const BASE: u32 = 1_000_000_000;

/// The lowest limb comes first. The last is never 0.
#[derive(Debug)]
struct Big {
    limbs: Vec<u32>,
}

impl Big {
    fn from_limbs(limbs: Vec<u32>) -> Big {
        todo!()
    }

    fn new(n: u64) -> Big {
        todo!()
    }
}

impl fmt::Display for Big {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        todo!()
    }
}
