// error: E0271 in tests
// note: Your impl fixes a type that has to stay open. The items may be of any type that is
//   `Copy` and `Mul`, and the product may be of another, so yield `Mul`'s own `Output`.
impl<I: Iterator<Item = i32>> Iterator for Squares<I> {
    type Item = i32;

    fn next(&mut self) -> Option<i32> {
        self.inner.next().map(|x| x * x)
    }
}
