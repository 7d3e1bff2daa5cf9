use std::collections::HashMap;

fn parse_line(line: &str) -> Option<(String, u32)> {
    let (city, people) = line.split_once(':')?;
    Some((city.to_string(), people.parse().ok()?))
}

fn populations(lines: &[&str]) -> HashMap<String, u32> {
    lines.iter().filter_map(|line| parse_line).collect()
}
