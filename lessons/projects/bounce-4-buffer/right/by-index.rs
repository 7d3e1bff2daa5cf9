impl Screen {
    fn handle(&mut self, game: &mut Game, event: Event) -> Option<Changes> {
        match event {
            Event::Quit => return None,
            Event::Tick => game.step(),
            Event::Resize(court) => {
                game.ball.x = game.ball.x.clamp(0, court.width - 1);
                game.ball.y = game.ball.y.clamp(0, court.height - 1);
                game.court = court;
                self.front = String::new();
            }
        }
        self.back = std::mem::replace(&mut self.front, game.to_string());
        let stride = game.court.width + 3;
        let changed = self
            .front
            .bytes()
            .enumerate()
            .filter(|&(i, byte)| byte != b'\n' && self.back.as_bytes().get(i) != Some(&byte));
        Some(
            changed
                .map(|(i, byte)| (i % stride, i / stride, byte as char))
                .collect(),
        )
    }
}
