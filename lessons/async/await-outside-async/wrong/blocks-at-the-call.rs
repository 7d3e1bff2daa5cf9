// fails: a_slow_price_pauses_the_future, nothing_is_fetched_until_the_future_runs
// note: The price is fetched and waited for during the call itself, so the future has nothing left
//   to do. Move all the work inside the future, and wait there with `.await`.
fn order_total<F: Future<Output = String>>(
    fetch: impl FnOnce() -> F,
    quantity: u32,
) -> impl Future<Output = Result<u32, ParseIntError>> {
    let text = futures::executor::block_on(fetch());
    std::future::ready(text.parse::<u32>().map(|price| price * quantity))
}
