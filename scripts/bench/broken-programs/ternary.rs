fn main() {
    let n = 7;
    let kind = n % 2 == 0 ? "even" : "odd";
    println!("{}", kind);
}
