// error: E0308 in tests
// note: The tests expect `&str` from both getters. The level and the message are already there in
//   the line, so return slices of it instead of copies.
impl<'a> Entry<'a> {
    fn level(&self) -> String {
        self.line.split(' ').next().unwrap_or("").to_string()
    }

    fn message(&self) -> String {
        self.line
            .split_once(' ')
            .map_or("", |halves| halves.1)
            .to_string()
    }

    fn same_level(&self) -> impl Fn(&str) -> bool + use<'a> {
        let level = self.level();
        move |other| Entry::new(other).level() == level
    }
}
