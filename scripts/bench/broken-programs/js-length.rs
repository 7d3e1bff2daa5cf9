let fruits = vec!["apple", "pear"];
for i in 0..fruits.length {
    let fruit = fruits[i];
    println!("{}", fruit);
}
