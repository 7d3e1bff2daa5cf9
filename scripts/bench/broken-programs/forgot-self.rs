struct Rect {
    w: u32,
    h: u32,
}

impl Rect {
    fn area(&self) -> u32 {
        w * h
    }
}

fn main() {
    println!("{}", Rect { w: 2, h: 3 }.area());
}
