const MAX = 100;

fn main() {
    let used = 40;
    println!("{}", MAX - used);
}
