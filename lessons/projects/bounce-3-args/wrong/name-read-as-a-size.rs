// fails: an_extra_argument_is_refused, both_sizes_are_required, the_court_must_hold_the_starting_cell, the_first_bad_number_is_reported_with_its_text, the_width_and_height_follow_the_name
// note: No kind of command line is read correctly yet. Start with the first item: it
//   is the program's name, and the width comes after it.
impl<I: Iterator<Item = String>> Args<I> {
    fn size(&mut self) -> Result<usize, ArgError> {
        let text = self.0.next().ok_or(ArgError::Missing)?;
        text.parse().map_err(|_| ArgError::NotANumber(text))
    }

    fn court(mut self) -> Result<Court, ArgError> {
        match (self.size()?, self.size()?, self.0.next()) {
            (_, _, Some(_)) => Err(ArgError::Extra),
            (width @ 3.., height @ 2.., _) => Ok(Court { width, height }),
            _ => Err(ArgError::TooSmall),
        }
    }
}

fn exit_code(error: &ArgError) -> u8 {
    match error {
        ArgError::Missing => 2,
        ArgError::NotANumber(_) => 3,
        ArgError::Extra => 4,
        ArgError::TooSmall => 5,
    }
}
