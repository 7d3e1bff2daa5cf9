trait Cargo {
    fn kg(&self) -> u32;
}

struct Barrel;
struct Pallet {
    boxes: u32,
}

impl Cargo for Barrel {
    fn kg(&self) -> u32 {
        90
    }
}

impl Cargo for Pallet {
    fn kg(&self) -> u32 {
        20 + self.boxes * 5
    }
}

fn total_kg<T>(load: &[T]) -> u32 {
    let mut total = 0;
    for item in load {
        total += item.kg();
    }
    total
}
