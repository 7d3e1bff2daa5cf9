enum Preference<T> {
    Set(T),
    Unset,
}

impl<T> Preference<T> {
    fn or_compute<F>(self, fallback: F) -> T {
        todo!()
    }
}
