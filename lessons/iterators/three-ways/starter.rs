struct Item {
    name: String,
    pence: u32,
    in_stock: bool,
}

fn total(basket: &[Item]) -> u32 {
    todo!()
}

fn reprice(basket: &mut [Item], rise: u32) {
    todo!()
}

fn available(basket: Vec<Item>) -> Vec<Item> {
    todo!()
}
