use std::io;

fn main() {
    let secret = 7;
    let mut guess = String::new();
    io::stdin().read_line(&mut guess).expect("failed");
    if guess == secret {
        println!("You win");
    }
}
