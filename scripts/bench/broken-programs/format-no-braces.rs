let name = "Kim";
let score = 12;
let bonus = 3;
let total = score + bonus;
println!("Score for", name, total);
