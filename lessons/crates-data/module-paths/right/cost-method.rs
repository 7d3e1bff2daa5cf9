mod stock {
    pub struct Item {
        pence: u32,
        quantity: u32,
    }

    impl Item {
        pub fn new(pence: u32, quantity: u32) -> Self {
            Self { pence, quantity }
        }

        pub(crate) fn cost(&self) -> u32 {
            self.pence * self.quantity
        }
    }
}

mod billing {
    use crate::stock;

    pub fn total(items: &[stock::Item]) -> u32 {
        items.iter().map(stock::Item::cost).sum()
    }
}
