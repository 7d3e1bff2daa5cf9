// fails: debug_shows_the_raw_count, display_keeps_counting_minutes_past_an_hour, display_pads_the_seconds_to_two_digits, display_shows_minutes_and_seconds
// note: Neither trait produces the expected text yet. If yours came out empty, it
//   went somewhere else: `println!` writes to the screen, and `fmt` must write to
//   `f`. If it ends in a line break, use `write!` and not `writeln!`.
impl fmt::Display for TrackLength {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let minutes = self.seconds / 60;
        let seconds = self.seconds % 60;
        println!("{minutes}:{seconds:02}");
        Ok(())
    }
}

impl fmt::Debug for TrackLength {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        println!("TrackLength({} s)", self.seconds);
        Ok(())
    }
}
