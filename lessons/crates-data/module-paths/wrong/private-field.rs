// error: E0616
// note: The path is right now, and this is the second error. `pub` on a struct does not reach its fields, so
//   `stock` has to offer the value itself, best through a public method that `billing` calls.
mod billing {
    use super::stock::Item;

    pub fn total(items: &[Item]) -> u32 {
        items.iter().map(|item| item.pence * item.quantity()).sum()
    }
}
