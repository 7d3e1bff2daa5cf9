fn order_total<F: Future<Output = String>>(
    fetch: impl FnOnce() -> F,
    quantity: u32,
) -> impl Future<Output = Result<u32, ParseIntError>> {
    async move { fetch().await.parse().map(|price: u32| price * quantity) }
}
