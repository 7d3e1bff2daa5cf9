fn prefix(name: &str, n: usize) -> (&str, usize) {
    let bytes = name.chars().take(n).map(char::len_utf8).sum();
    (name.split_at(bytes).0, bytes)
}
