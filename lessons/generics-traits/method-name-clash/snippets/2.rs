trait Pick {
    fn max(self, other: Self) -> Self;
}
impl Pick for i32 {
    fn max(self, _: i32) -> i32 { 100 }
}

fn choose<T: Pick>(a: T, b: T) -> T {
    a.max(b)
}
println!("{}", choose(3_i32, 8));
