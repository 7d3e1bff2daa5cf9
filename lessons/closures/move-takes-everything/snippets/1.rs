struct Order {
    drink: String,
    table: String,
}

fn main() {
    let order = Order {
        drink: String::from("tea"),
        table: String::from("patio"),
    };
    let mut cups = 1;
    let mut refill = move || {
        cups += 2;
        print!("{} {cups}, ", order.drink);
    };
    refill();
    refill();
    println!("{} {cups}", order.table);
}
