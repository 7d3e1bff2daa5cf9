fn main() {
    let sum = 0;
    for i in 1..=10 {
        sum += i;
    }
    println!("sum = {}", sum);
}
