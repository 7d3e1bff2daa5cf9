impl<T> Preference<T> {
    fn or_compute(self, fallback: impl FnOnce() -> T) -> T {
        if let Preference::Set(value) = self {
            return value;
        }
        fallback()
    }
}
