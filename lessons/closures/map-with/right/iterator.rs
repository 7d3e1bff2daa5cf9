fn map_with<A, B>(rows: &[A], convert: impl FnMut(&A) -> B) -> Vec<B> {
    rows.iter().map(convert).collect()
}
