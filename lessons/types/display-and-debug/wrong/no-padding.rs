// fails: display_pads_the_seconds_to_two_digits
// note: It goes wrong only when the seconds are below 10, which need a leading
//   zero. A placeholder can pad for you: give it a width, with a `0` in front.
impl fmt::Display for TrackLength {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let minutes = self.seconds / 60;
        let seconds = self.seconds % 60;
        write!(f, "{minutes}:{seconds}")
    }
}

impl fmt::Debug for TrackLength {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "TrackLength({} s)", self.seconds)
    }
}
