fn main() {
    int total = 0;
    total = total + 5;
    println!("{}", total);
}
