struct Bank {
    balance: f64,
}

impl Bank {
    fn deposit(self, amount: u32) {
        self.balance += amount;
    }
}

fn main() {
    let bank = Bank { balance: 0 };
    bank.deposit(5);
    bank.deposit(10);
    println!("{}", bank.balance);
}
