// fails: any_failed_write_is_reported
// note: The picture is right, but a failed write does not come back as an error. Every
//   write returns a result, as does a helper that writes. Pass each one on.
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
            let _ = writeln!(f, "|{row}|");
        }
        edge(f, court.width)
    }
}
