// fails: shrinking_brings_the_ball_inside
// note: Check the ball after the court shrinks. The last cell is one less than the
//   size. Pull in each coordinate that is beyond it, and leave the rest of the ball alone.
impl Screen {
    fn handle(&mut self, game: &mut Game, event: Event) -> Option<Changes> {
        match event {
            Event::Tick => game.step(),
            Event::Resize(court) => {
                game.ball.x = game.ball.x.min(court.width);
                game.ball.y = game.ball.y.min(court.height);
                game.court = court;
                self.front.clear();
            }
            Event::Quit => return None,
        }
        self.back.clear();
        write!(self.back, "{game}").expect("a String accepts any text");
        let mut changes = Vec::new();
        let mut shown = self.front.lines();
        for (y, line) in self.back.lines().enumerate() {
            let mut old = shown.next().unwrap_or("").chars();
            for (x, new) in line.chars().enumerate() {
                if old.next() != Some(new) {
                    changes.push((x, y, new));
                }
            }
        }
        std::mem::swap(&mut self.front, &mut self.back);
        Some(changes)
    }
}
