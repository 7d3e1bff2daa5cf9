fn main() {
    try {
        let n: i32 = "x".parse().unwrap();
        println!("{}", n);
    } catch (e) {
        println!("not a number");
    }
}
