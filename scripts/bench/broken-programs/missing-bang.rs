fn main() {
    let city = "Oslo";
    let temp = 4;
    println("It is {} degrees in {}", temp, city);
}
