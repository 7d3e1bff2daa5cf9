let prices = vec![5, 10, 15];
let doubled = prices.map(|p| p * 2);
for d in doubled {
    println!("{}", d);
}
