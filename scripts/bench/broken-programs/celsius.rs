fn to_fahrenheit(c: f64) -> f64 {
    c * 9 / 5 + 32
}

fn main() {
    println!("{}", to_fahrenheit(21.5));
}
