fn main() {
    let mut squares = Vec::new();
    for i in 0..5 {
        squares.append(i * i);
    }
    println!("{}", len(squares));
}
