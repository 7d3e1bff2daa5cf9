trait Pick {
    fn max(self, other: Self) -> Self;
}
impl Pick for i32 {
    fn max(self, _: i32) -> i32 { 100 }
}

println!("{}", 3_i32.max(8));
