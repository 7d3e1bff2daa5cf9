use std::num::ParseIntError;

async fn order_total<F: Future<Output = String>>(
    fetch: impl FnOnce() -> F,
    quantity: u32,
) -> Result<u32, ParseIntError> {
    let text = fetch().await;
    let price = text.parse::<u32>()?;
    Ok(price * quantity)
}
