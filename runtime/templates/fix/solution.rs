fn name_length(name: &str) -> usize {
    name.len()
}

fn badge(name: String) -> String {
    let length = name_length(&name);
    format!("{name} ({length})")
}
