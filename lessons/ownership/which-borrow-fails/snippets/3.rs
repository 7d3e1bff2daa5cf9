let mut sizes = vec![1, 2];
let first = &sizes[0];
sizes.push(3);
println!("{first}");
