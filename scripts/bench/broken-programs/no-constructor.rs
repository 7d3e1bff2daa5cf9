struct Account {
    balance: i64,
}

fn main() {
    let a = Account::new(100);
    println!("{}", a.balance);
}
