fn main() {
    let width = 10
    let height = 4;
    println!("area {}", width * height);
}
