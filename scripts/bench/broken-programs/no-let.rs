fn main() {
    radius = 2.0;
    area = 3.14 * radius * radius;
    println!("{}", area);
}
