#[derive(Debug)]
struct Settings {
    volume: u8,
}

fn main() {
    let a = Settings { volume: 3 };
    let b = a.clone();
    println!("{:?} {:?}", a, b);
}
