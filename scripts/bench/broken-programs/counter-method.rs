struct Counter {
    count: u32,
}

impl Counter {
    fn increment(&self) {
        self.count += 1;
    }
}

fn main() {
    let c = Counter { count: 0 };
    c.increment();
    println!("{}", c.count);
}
