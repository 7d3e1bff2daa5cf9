// error: E0597 in tests
// mentions: `pattern` does not live long enough
// note: The closure counts as borrowing the `Entry`. A returned `impl Fn` is assumed to hold
//   every borrow in the signature, unless you list the ones that it uses.
impl<'a> Entry<'a> {
    fn level(&self) -> &'a str {
        match self.line.split_once(' ') {
            Some((level, _)) => level,
            None => self.line,
        }
    }

    fn message(&self) -> &'a str {
        match self.line.split_once(' ') {
            Some((_, message)) => message,
            None => "",
        }
    }

    fn same_level(&self) -> impl Fn(&str) -> bool {
        let level = self.level();
        move |other| Entry::new(other).level() == level
    }
}
