impl fmt::Display for TrackLength {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rest = self.seconds % 60;
        let zero = if rest < 10 { "0" } else { "" };
        f.write_str(&format!("{}:{zero}{rest}", self.seconds / 60))
    }
}

impl fmt::Debug for TrackLength {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("TrackLength")
            .field(&format_args!("{} s", self.seconds))
            .finish()
    }
}
