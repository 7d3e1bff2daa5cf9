fn find(items: &[i32], target: i32) -> usize {
    for i in 0..items.len() {
        if items[i] == target {
            return i;
        }
    }
}

fn main() {
    println!("{}", find(&[4, 5], 5));
}
