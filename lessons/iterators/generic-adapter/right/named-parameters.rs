impl<I, T, U> Iterator for Squares<I>
where
    I: Iterator<Item = T>,
    T: Copy + Mul<Output = U>,
{
    type Item = U;

    fn next(&mut self) -> Option<U> {
        self.inner.next().map(|x| x * x)
    }
}
