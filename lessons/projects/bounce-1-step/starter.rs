#[derive(Debug, Clone, Copy, PartialEq)]
enum Dir {
    Back,
    Forth,
}

struct Ball {
    x: usize,
    y: usize,
    dx: Dir,
    dy: Dir,
}

struct Court {
    width: usize,
    height: usize,
}

struct Game {
    court: Court,
    ball: Ball,
}

impl Game {
    fn step(&mut self) {
        todo!()
    }
}
