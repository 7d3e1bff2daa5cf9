use std::ops::Mul;

struct Squares<I> {
    inner: I,
}

impl<I> Iterator for Squares<I>
where
    I: Iterator,
    I::Item: Mul + Copy,
{
    type Item = <I::Item as Mul>::Output;

    fn next(&mut self) -> Option<Self::Item> {
        let item = self.inner.next()?;
        Some(item * item)
    }
}
