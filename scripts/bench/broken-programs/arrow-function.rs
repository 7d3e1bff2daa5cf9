let nums = vec![1, 2, 3];
let doubled: Vec<i32> = nums.iter().map(x => x * 2).collect();
for d in &doubled {
    println!("{}", d);
}
