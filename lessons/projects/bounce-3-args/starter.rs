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

fn edge(f: &mut fmt::Formatter, width: usize) -> fmt::Result {
    writeln!(f, "+{}+", "-".repeat(width))
}

impl fmt::Display for Game {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Game { court, ball } = self;
        edge(f, court.width)?;
        for y in 0..court.height {
            let cell = |x| if (x, y) == (ball.x, ball.y) { 'o' } else { ' ' };
            let row: String = (0..court.width).map(cell).collect();
            writeln!(f, "|{row}|")?;
        }
        edge(f, court.width)
    }
}

// New in this step:
#[derive(Debug, PartialEq)]
enum ArgError {
    Missing,
    NotANumber(String),
    Extra,
    TooSmall,
}

struct Args<I>(I);

impl<I: Iterator<Item = String>> Args<I> {
    fn court(mut self) -> Result<Court, ArgError> {
        todo!()
    }
}

fn exit_code(error: &ArgError) -> u8 {
    todo!()
}
