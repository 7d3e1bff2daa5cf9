// fails: a_failed_write_returns_the_writers_error
// note: When the writer fails, its error does not reach the caller. `let _ =` and
//   `.ok()` quieten the compiler by throwing the error away, and `unwrap` panics.
//   Pass it up unchanged, as you do the parsing error.
#[deny(unused_must_use)]
fn report(out: &mut impl Write, sold: &str) -> Result<(), Box<dyn Error>> {
    let count: u32 = sold.parse()?;
    let _ = write!(out, "Sold: {count}");
    Ok(())
}
