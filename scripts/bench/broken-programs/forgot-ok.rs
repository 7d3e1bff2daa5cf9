fn divide(a: f64, b: f64) -> Result<f64, String> {
    if b == 0.0 {
        return Err("cannot divide by zero");
    }
    a / b
}

fn main() {
    println!("{:?}", divide(1.0, 2.0));
}
