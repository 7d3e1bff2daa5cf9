struct Guard(u32);

impl Drop for Guard {
    fn drop(&mut self) {
        print!("{}", self.0);
    }
}

fn peek(_guard: &Guard) {}
fn take(_guard: Guard) {}

fn main() {
    let one = Guard(1);
    let two = Guard(2);
    let _three = Guard(3);
    let _ = Guard(4);
    peek(&one);
    take(two);
    {
        let _five = Guard(5);
    }
    print!("-end-");
}
