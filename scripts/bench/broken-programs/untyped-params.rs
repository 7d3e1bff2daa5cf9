fn multiply(a, b) -> i32 {
    a * b
}

fn main() {
    println!("{}", multiply(2, 3));
}
