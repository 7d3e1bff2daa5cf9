impl Iterator for Beacon {
    type Item = bool;

    fn next(&mut self) -> Option<bool> {
        self.lit = !self.lit;
        Some(!self.lit)
    }
}

struct Powers(u32);

impl Powers {
    fn new() -> Self {
        Self(0)
    }
}

impl Iterator for Powers {
    type Item = u32;

    fn next(&mut self) -> Option<u32> {
        let power = 3_u32.checked_pow(self.0)?;
        self.0 += 1;
        Some(power)
    }
}
