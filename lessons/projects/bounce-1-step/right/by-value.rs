fn next(at: usize, dir: Dir, size: usize) -> (usize, Dir) {
    match dir {
        Dir::Back if at == 0 => (1, Dir::Forth),
        Dir::Back => (at - 1, dir),
        Dir::Forth if at + 1 == size => (at - 1, Dir::Back),
        Dir::Forth => (at + 1, dir),
    }
}

impl Game {
    fn step(&mut self) {
        let (x, dx) = next(self.ball.x, self.ball.dx, self.court.width);
        let (y, dy) = next(self.ball.y, self.ball.dy, self.court.height);
        self.ball = Ball { x, y, dx, dy };
    }
}
