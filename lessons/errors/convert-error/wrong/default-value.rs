// fails: a_bad_price_keeps_its_cause, a_bad_quantity_keeps_its_cause, an_unreadable_number_is_never_accepted
// note: Unreadable text no longer comes back as an error. A default value hides the
//   mistake and `unwrap` panics on it, but the caller needs to be told. Keep the
//   `?`, and give it a way to convert the error.
fn order_total(quantity: &str, price: &str) -> Result<u64, OrderError> {
    let quantity = quantity.parse::<u32>().unwrap_or(1);
    let price = price.parse::<u32>().unwrap_or(0);
    if quantity == 0 {
        return Err(OrderError::NothingOrdered);
    }
    Ok(u64::from(quantity) * u64::from(price))
}
