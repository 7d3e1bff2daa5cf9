use std::fmt;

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

fn advance(at: &mut usize, dir: &mut Dir, size: usize) {
    if *at == 0 {
        *dir = Dir::Forth;
    } else if *at == size - 1 {
        *dir = Dir::Back;
    }
    *at = if *dir == Dir::Back { *at - 1 } else { *at + 1 };
}

impl Game {
    fn step(&mut self) {
        let Game { court, ball } = self;
        advance(&mut ball.x, &mut ball.dx, court.width);
        advance(&mut ball.y, &mut ball.dy, court.height);
    }
}

// New in this step:
impl fmt::Display for Game {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        todo!()
    }
}
