fn main() {
    let word = String::from("rust");
    for letter in word {
        println!("{}", letter);
    }
}
