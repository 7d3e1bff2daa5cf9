use std::num::ParseIntError;

fn order_total<F: Future<Output = String>>(
    fetch: impl FnOnce() -> F,
    quantity: u32,
) -> impl Future<Output = Result<u32, ParseIntError>> {
    let text = fetch().await;
    let price = text.parse::<u32>().await?;
    Ok(price * quantity)
}
