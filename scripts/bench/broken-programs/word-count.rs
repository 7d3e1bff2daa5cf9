fn main() {
    let text = "the cat and the hat";
    let mut counts = HashMap::new();
    for word in text.split(" ") {
        *counts.entry(word).or_insert(0) += 1;
    }
    println!("{:?}", counts);
}
