fn prefix(name: &str, n: usize) -> (&str, usize) {
    let end = match name.char_indices().nth(n) {
        Some((at, _)) => at,
        None => name.len(),
    };
    (&name[..end], end)
}
