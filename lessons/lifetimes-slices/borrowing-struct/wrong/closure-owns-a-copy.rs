// fails: the_closure_holds_no_copy
// note: The closure works, but it owns something on the heap. A slice of the line lasts as long
//   as the line does, so that is all that it needs to capture.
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

    fn same_level(&self) -> impl Fn(&str) -> bool + use<'a> {
        let level = self.level().to_string();
        move |other| Entry::new(other).level() == level
    }
}
