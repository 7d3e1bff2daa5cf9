fn long_lines(text: &str, limit: usize) -> Vec<String> {
    let mut found = Vec::new();
    for (number, line) in (1..).zip(text.lines()) {
        if line.chars().nth(limit).is_some() {
            found.push(format!("{number}: {line}"));
        }
    }
    found
}
