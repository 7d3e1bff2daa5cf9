fn total(basket: &[Item]) -> u32 {
    let mut pence = 0;
    for item in basket {
        pence += item.pence;
    }
    pence
}

fn reprice(basket: &mut [Item], rise: u32) {
    basket.iter_mut().for_each(|item| item.pence += rise);
}

fn available(mut basket: Vec<Item>) -> Vec<Item> {
    basket.retain(|item| item.in_stock);
    basket
}
