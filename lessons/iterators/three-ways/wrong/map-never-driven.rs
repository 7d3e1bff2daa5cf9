// fails: reprice_raises_every_price
// note: The prices in the basket did not end up `rise` higher. If you used `map`, remember that
//   its closure runs only when something asks for the items. A `for` loop does ask.
fn total(basket: &[Item]) -> u32 {
    basket.iter().map(|item| item.pence).sum()
}

fn reprice(basket: &mut [Item], rise: u32) {
    let _ = basket.iter_mut().map(|item| item.pence += rise);
}

fn available(basket: Vec<Item>) -> Vec<Item> {
    basket.into_iter().filter(|item| item.in_stock).collect()
}
