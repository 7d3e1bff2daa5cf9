fn main() {
    let n = 10;
    let mut sieve = [true; n];
    sieve[0] = false;
    println!("{:?}", sieve);
}
