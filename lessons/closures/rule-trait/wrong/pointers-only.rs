// error: E0277 in tests
// mentions: fn(&'a str) -> bool
// note: One of the tests' callables is not a `Rule` yet. Every closure and function has a type
//   of its own, so an impl for one type, even a `fn` pointer, misses them. Implement the trait
//   for a type parameter whose only bound is a closure trait.
impl Rule for fn(&str) -> bool {
    fn allows(&self, text: &str) -> bool {
        self(text)
    }
}
