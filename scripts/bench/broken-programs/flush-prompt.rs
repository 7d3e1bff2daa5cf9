use std::io;

fn main() {
    print!("Name: ");
    io::stdout().flush().unwrap();
}
