use std::fs;

fn main() {
    let contents = fs::read_to_string("notes.txt")?;
    println!("{}", contents);
}
