fn main() {
    let answer = 6 * 7;
    let other = answer + 1;
    println!(other);
}
