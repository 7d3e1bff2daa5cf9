fn long_lines(text: &str, limit: usize) -> Vec<String> {
    text.lines()
        .enumerate()
        .filter(|(_, line)| line.chars().count() > limit)
        .map(|(index, line)| format!("{}: {line}", index + 1))
        .collect()
}
