// error: E0277
// mentions: ParseIntError>` is not a future
// note: A `Result` stands where a future is needed. It is already a finished value, so it takes `?`
//   and no `.await`, and only an `async` body wraps it in a future for the caller.
async fn order_total<F: Future<Output = String>>(
    fetch: impl FnOnce() -> F,
    quantity: u32,
) -> Result<u32, ParseIntError> {
    let text = fetch().await;
    let price = text.parse::<u32>().await?;
    Ok(price * quantity)
}
