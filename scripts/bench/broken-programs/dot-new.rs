fn main() {
    let mut s = String.new();
    s.push_str("hi");
    println!("{}", s);
}
