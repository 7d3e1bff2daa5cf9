fn add(a: int, b: int) -> int {
    return a + b;
}

fn main() {
    println!("{}", add(2, 3));
}
