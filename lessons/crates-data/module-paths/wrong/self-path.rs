// error: E0432
// mentions: could not find `stock` in `self`
// note: The import still looks in the wrong place. A bare path and `self::` both start inside `billing`, but
//   `stock` is declared one level further out.
mod billing {
    use self::stock::Item;

    pub fn total(items: &[Item]) -> u32 {
        items.iter().map(|item| item.pence * item.quantity()).sum()
    }
}
