let mut times = vec![9.8, 10.4, 9.6];
times.sort();
let best = times[0];
let worst = times[2];
println!("{} {}", best, worst);
