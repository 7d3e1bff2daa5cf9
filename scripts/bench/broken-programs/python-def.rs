def add(a, b):
    return a + b

fn main() {
    println!("{}", add(1, 2));
}
