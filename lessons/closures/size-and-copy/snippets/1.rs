let bytes = [0_u8; 100];
let text = String::from("hello");
let a = || 7;
let b = || bytes.len();
let c = move || text.len();
print!("{} ", size_of_val(&a));
print!("{} ", size_of_val(&b));
println!("{}", size_of_val(&c));
