struct Beacon {
    lit: bool,
}

impl Beacon {
    fn new() -> Self {
        Self { lit: true }
    }
}

impl Iterator for Beacon {
    type Item = bool;

    fn next(&mut self) -> Option<bool> {
        let current = self.lit;
        self.lit = !current;
        Some(current)
    }
}

struct Powers {
    upcoming: Option<u32>,
}

impl Powers {
    fn new() -> Self {
        Self { upcoming: Some(1) }
    }
}

impl Iterator for Powers {
    type Item = u32;

    fn next(&mut self) -> Option<u32> {
        let current = self.upcoming?;
        self.upcoming = current.checked_mul(3);
        Some(current)
    }
}
