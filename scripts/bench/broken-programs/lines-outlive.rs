fn main() {
    let mut words: Vec<&str> = Vec::new();
    for i in 0..3 {
        let line = format!("item {}", i);
        words.push(line.trim());
    }
    println!("{:?}", words);
}
