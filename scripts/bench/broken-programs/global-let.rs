let mut counter = 0;

fn bump() {
    counter += 1;
}

fn main() {
    bump();
    println!("{}", counter);
}
