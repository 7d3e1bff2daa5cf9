let mut clicks = 0;
let click = || clicks += 1;
click();
click();
println!("{}", clicks);
