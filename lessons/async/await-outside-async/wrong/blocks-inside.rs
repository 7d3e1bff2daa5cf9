// fails: a_slow_price_pauses_the_future
// note: Your future never pauses, even when the price is not there yet. Something like `block_on`
//   keeps hold of the thread while it waits, whereas `.await` hands it back.
async fn order_total<F: Future<Output = String>>(
    fetch: impl FnOnce() -> F,
    quantity: u32,
) -> Result<u32, ParseIntError> {
    let text = futures::executor::block_on(fetch());
    Ok(text.parse::<u32>()? * quantity)
}
