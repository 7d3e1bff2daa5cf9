fn long_lines(text: &str, limit: usize) -> Vec<String> {
    todo!()
}
