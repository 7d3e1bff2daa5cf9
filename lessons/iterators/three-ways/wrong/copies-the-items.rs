// fails: available_moves_the_items
// note: The right items come back, but as copies. `available` owns the basket, so it can use
//   the iterator that hands over the items themselves.
fn total(basket: &[Item]) -> u32 {
    basket.iter().map(|item| item.pence).sum()
}

fn reprice(basket: &mut [Item], rise: u32) {
    for item in basket.iter_mut() {
        item.pence += rise;
    }
}

fn available(basket: Vec<Item>) -> Vec<Item> {
    basket
        .iter()
        .filter(|item| item.in_stock)
        .map(|item| Item {
            name: item.name.clone(),
            ..*item
        })
        .collect()
}
