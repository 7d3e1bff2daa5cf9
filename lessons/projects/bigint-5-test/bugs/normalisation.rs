// bug: lets `from_limbs` give one value more than one form
impl Big {
    fn from_limbs(mut limbs: Vec<u32>) -> Big {
        if limbs.last() == Some(&0) {
            limbs.pop();
        }
        Big { limbs }
    }

    fn new(mut n: u64) -> Big {
        let mut limbs = Vec::new();
        while n > 0 {
            limbs.push((n % u64::from(BASE)) as u32);
            n /= u64::from(BASE);
        }
        Big { limbs }
    }
}
