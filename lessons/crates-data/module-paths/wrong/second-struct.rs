// error: E0308 in tests
// mentions: stock::Item
// note: `total` does not accept a slice of `stock::Item`. A struct declared in another module is a different
//   type, even with the same name and fields. Import the one that already exists.
mod billing {
    pub struct Item {
        pence: u32,
        quantity: u32,
    }

    pub fn total(items: &[Item]) -> u32 {
        items.iter().map(|item| item.pence * item.quantity).sum()
    }
}
