fn main() {
    let parts: Vec<&str> = "A B C".to_lowercase().split(' ').collect();
    for p in parts {
        println!("{}", p);
    }
}
