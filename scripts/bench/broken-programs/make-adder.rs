fn make_adder(n: i32) -> impl Fn(i32) -> i32 {
    |x| x + n
}

fn main() {
    let add2 = make_adder(2);
    println!("{}", add2(5));
}
