let greeting = 'hello world';
let mut shout = greeting.to_uppercase();
shout.push('!');
let size = shout.len();
println!("{} {}", shout, size);
