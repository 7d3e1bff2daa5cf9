// fails: a_bad_count_returns_the_parsing_error_and_writes_nothing
// note: A count that does not parse must come back as the error that `parse` gave,
//   before anything is written. `try!` returned early with the error, and its
//   replacement should too.
#[deny(unused_must_use)]
fn report(out: &mut impl Write, sold: &str) -> Result<(), Box<dyn Error>> {
    let count: u32 = sold.parse().unwrap_or(0);
    write!(out, "Sold: {count}")?;
    Ok(())
}
