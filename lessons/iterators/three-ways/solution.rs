struct Item {
    name: String,
    pence: u32,
    in_stock: bool,
}

fn total(basket: &[Item]) -> u32 {
    basket.iter().map(|item| item.pence).sum()
}

fn reprice(basket: &mut [Item], rise: u32) {
    for item in basket.iter_mut() {
        item.pence += rise;
    }
}

fn available(basket: Vec<Item>) -> Vec<Item> {
    basket.into_iter().filter(|item| item.in_stock).collect()
}
