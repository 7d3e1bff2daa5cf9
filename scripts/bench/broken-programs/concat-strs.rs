let first = "Grace";
let last = "Hopper";
let full = first + " " + last;
let size = full.len();
println!("{} {}", full, size);
