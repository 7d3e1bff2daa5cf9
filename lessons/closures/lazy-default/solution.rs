enum Preference<T> {
    Set(T),
    Unset,
}

impl<T> Preference<T> {
    fn or_compute<F: FnOnce() -> T>(self, fallback: F) -> T {
        match self {
            Self::Set(value) => value,
            Self::Unset => fallback(),
        }
    }
}
