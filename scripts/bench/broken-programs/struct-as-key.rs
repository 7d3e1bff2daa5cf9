use std::collections::HashSet;

struct Pos {
    x: i32,
    y: i32,
}

fn main() {
    let mut seen = HashSet::new();
    seen.insert(Pos { x: 0, y: 0 });
    println!("{}", seen.len());
}
