fn main() {
    let mut x = 5;
    if x = 5 {
        println!("five");
    }
}
