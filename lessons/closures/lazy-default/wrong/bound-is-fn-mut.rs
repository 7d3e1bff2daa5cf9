// error: E0507 in tests
// mentions: variable in an `FnMut` closure
// note: `FnMut` lets a closure change its captures, but it must keep them for the next call.
//   The tests' fallback gives one away. You never call it twice, so ask for less.
impl<T> Preference<T> {
    fn or_compute<F: FnMut() -> T>(self, mut fallback: F) -> T {
        match self {
            Self::Set(value) => value,
            Self::Unset => fallback(),
        }
    }
}
