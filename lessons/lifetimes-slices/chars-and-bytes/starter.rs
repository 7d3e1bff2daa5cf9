fn prefix(name: &str, n: usize) -> (&str, usize) {
    todo!()
}
