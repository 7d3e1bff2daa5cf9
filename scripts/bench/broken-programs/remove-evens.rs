fn main() {
    let mut nums = vec![1, 2, 3, 4, 5, 6];
    for (i, n) in nums.iter().enumerate() {
        if n % 2 == 0 {
            nums.remove(i);
        }
    }
    println!("{:?}", nums);
}
