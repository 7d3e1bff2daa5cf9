struct Game {
    players: Vec<String>,
    log: Vec<String>,
}

impl Game {
    fn record(&mut self, line: String) {
        self.log.push(line);
    }

    fn start(&mut self) {
        for p in &self.players {
            self.record(format!("{} joined", p));
        }
    }
}
