fn describe(n: i32) {
    println!("number {}", n);
}

fn describe(s: &str) {
    println!("text {}", s);
}

fn main() {
    describe(1);
    describe("a");
}
