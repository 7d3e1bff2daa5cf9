enum Direction {
    Up,
    Down,
}

fn main() {
    let d = Up;
    match d {
        Direction::Up => println!("up"),
        Direction::Down => println!("down"),
    }
}
