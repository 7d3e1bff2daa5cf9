fn main() {
    let a = 3.0;
    let b = 4.0;
    let c = (a * a + b * b).sqrt();
    println!("{}", c);
}
