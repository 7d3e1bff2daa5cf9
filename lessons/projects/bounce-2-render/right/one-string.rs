impl Game {
    fn border(&self) -> String {
        format!("+{:-<1$}+\n", "", self.court.width)
    }
}

impl std::fmt::Display for Game {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut grid = vec![vec![" "; self.court.width]; self.court.height];
        grid[self.ball.y][self.ball.x] = "o";
        let rows: String = grid
            .iter()
            .map(|row| format!("|{}|\n", row.concat()))
            .collect();
        write!(f, "{0}{rows}{0}", self.border())
    }
}
