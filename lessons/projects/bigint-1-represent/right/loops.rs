impl PartialEq for Big {
    fn eq(&self, other: &Self) -> bool {
        self.limbs == other.limbs
    }
}

impl Big {
    fn from_limbs(limbs: Vec<u32>) -> Big {
        let used = limbs
            .iter()
            .rposition(|&limb| limb != 0)
            .map_or(0, |i| i + 1);
        Big {
            limbs: limbs[..used].to_vec(),
        }
    }

    fn new(mut n: u64) -> Big {
        let mut limbs = Vec::new();
        while n > 0 {
            limbs.push((n % BASE as u64) as u32);
            n /= BASE as u64;
        }
        Big { limbs }
    }
}

impl fmt::Display for Big {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let padded: String = self
            .limbs
            .iter()
            .rev()
            .map(|limb| format!("{limb:09}"))
            .collect();
        match padded.trim_start_matches('0') {
            "" => f.write_str("0"),
            digits => f.write_str(digits),
        }
    }
}
