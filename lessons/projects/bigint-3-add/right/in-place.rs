impl Add for Big {
    type Output = Big;
    fn add(mut self, other: Big) -> Big {
        let mut rest = other.limbs.into_iter();
        let (mut i, mut carry) = (0, false);
        while rest.len() > 0 || carry {
            if i == self.limbs.len() {
                self.limbs.push(0);
            }
            self.limbs[i] += rest.next().unwrap_or(0) + u32::from(carry);
            carry = self.limbs[i] >= BASE;
            if carry {
                self.limbs[i] -= BASE;
            }
            i += 1;
        }
        self
    }
}

impl<'a> Add<&'a Big> for &'a Big {
    type Output = Big;
    fn add(self, other: Self) -> Big {
        Big::from_limbs(self.limbs.clone()) + Big::from_limbs(other.limbs.clone())
    }
}
