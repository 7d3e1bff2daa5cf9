fn main() {
    let lives = 3;
    let message = String::from("Lives: ") + lives;
    println!("{}", message);
}
