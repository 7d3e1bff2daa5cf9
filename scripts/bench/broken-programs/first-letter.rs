let word = String::from("hello");
let first = word[0];
if first == 'h' {
    println!("starts with h");
}
