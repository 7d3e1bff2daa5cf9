use std::io;

fn main() {
    let mut input = String::new();
    io::stdin().read_line(&mut input).unwrap();
    let age = input.trim().parse().unwrap();
    println!("You are {}", age);
}
