fn main() {
    let row = vec!["Ann", 31, true];
    for cell in row {
        println!("{}", cell);
    }
}
