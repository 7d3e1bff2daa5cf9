// fails: the_court_must_hold_the_starting_cell
// note: The smallest allowed court is off. Cells count from 0, so a court 2 wide has no
//   cell at x = 2. One side that is too short is enough to refuse it.
impl<I: Iterator<Item = String>> Args<I> {
    fn size(&mut self) -> Result<usize, ArgError> {
        let text = self.0.next().ok_or(ArgError::Missing)?;
        text.parse().map_err(|_| ArgError::NotANumber(text))
    }

    fn court(mut self) -> Result<Court, ArgError> {
        self.0.next();
        match (self.size()?, self.size()?, self.0.next()) {
            (_, _, Some(_)) => Err(ArgError::Extra),
            (width @ 2.., height @ 1.., _) => Ok(Court { width, height }),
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
