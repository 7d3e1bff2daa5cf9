// fails: a_bad_price_keeps_its_cause, a_bad_quantity_keeps_its_cause
// note: Bad text is refused, but the reason is lost on the way. The error from
//   `parse` says whether the text was empty, too large or not a number, so pass that
//   same value on inside `BadNumber`.
impl From<ParseIntError> for OrderError {
    fn from(_: ParseIntError) -> Self {
        OrderError::NothingOrdered
    }
}
