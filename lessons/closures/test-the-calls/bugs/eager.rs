// bug: runs the closure before anything has been asked for
impl<F: FnMut(u32) -> u32> Memo<F> {
    fn new(mut compute: F) -> Self {
        let known = vec![(0, compute(0))];
        Self { compute, known }
    }
}
