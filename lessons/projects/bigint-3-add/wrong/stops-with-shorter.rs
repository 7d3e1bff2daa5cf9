// fails: adding_zero_changes_nothing, a_carry_runs_on_past_the_shorter_operand, the_longer_operand_is_used_to_its_end
// note: Operands of the same length add up, but unequal ones do not. Go on to the end
//   of the longer one, and count the other's missing limbs as 0.
impl Add for &Big {
    type Output = Big;
    fn add(self, other: &Big) -> Big {
        let mut limbs = Vec::new();
        let mut carry = 0;
        for i in 0..self.limbs.len().min(other.limbs.len()) {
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
