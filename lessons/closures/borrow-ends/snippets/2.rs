let mut balance = 100;
let mut spend = || balance -= 10;
spend();
println!("{balance}");
spend();
