#[derive(Debug, Clone, Copy, PartialEq)]
struct Litres(u32);

struct Tank {
    capacity: Litres,
    level: Litres,
}

impl Tank {
    fn new(capacity: Litres) -> Self {
        todo!()
    }

    // Add level, fill and drain here.
}
