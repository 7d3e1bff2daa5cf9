let array = [0_u8; 1000];
let boxed = Box::new(array);
let text = String::from("hello");
let first: Option<&u8> = Some(&array[0]);

print!("{} ", size_of_val(&array));
print!("{} ", size_of_val(&boxed));
print!("{} ", size_of_val(&text));
print!("{} ", size_of_val(&first));

let before = boxed.as_ptr();
let moved = boxed;
println!("{}", moved.as_ptr() == before);
