use std::ops::Deref;

struct Stack(Vec<u32>);

impl Deref for Stack {
    type Target = [u32];
    fn deref(&self) -> &[u32] {
        &self.0
    }
}

fn total(items: &[u32]) -> u32 {
    items.iter().sum()
}

let stack = Stack(vec![4, 5, 6]);
let sum = total(&stack); // 1
let second = (*stack)[1]; // 2
let all = *stack; // 3
