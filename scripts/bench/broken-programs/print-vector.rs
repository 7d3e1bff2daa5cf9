let mut numbers = Vec::new();
numbers.push(3);
numbers.push(1);
numbers.sort();
println!("{}", numbers);
