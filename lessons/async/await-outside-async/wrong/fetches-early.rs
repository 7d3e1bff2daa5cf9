// fails: nothing_is_fetched_until_the_future_runs
// note: The totals are right, but `fetch` is called too soon or too often. In a plain function,
//   whatever stands before the `async` block runs at the call.
fn order_total<F: Future<Output = String>>(
    fetch: impl FnOnce() -> F,
    quantity: u32,
) -> impl Future<Output = Result<u32, ParseIntError>> {
    let reply = fetch();
    async move { Ok(reply.await.parse::<u32>()? * quantity) }
}
