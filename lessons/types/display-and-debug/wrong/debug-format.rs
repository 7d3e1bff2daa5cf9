// fails: debug_shows_the_raw_count
// note: `Display` is done. `Debug` must match `TrackLength(187 s)` exactly: round
//   brackets, the total number of seconds, and a space before the `s`.
impl fmt::Display for TrackLength {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let minutes = self.seconds / 60;
        let seconds = self.seconds % 60;
        write!(f, "{minutes}:{seconds:02}")
    }
}

impl fmt::Debug for TrackLength {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "TrackLength({})", self.seconds)
    }
}
