fn power(base: i32, exp: u32) -> i32 {
    base.pow(exp)
}

fn main() {
    println!("{}", power(3));
}
