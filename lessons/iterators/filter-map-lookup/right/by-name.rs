fn populations(lines: &[&str]) -> HashMap<String, u32> {
    lines.iter().copied().filter_map(parse_line).collect()
}
