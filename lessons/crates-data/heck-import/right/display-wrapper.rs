fn rename_columns(headings: &[&str], max_letters: usize) -> Vec<String> {
    let mut names = Vec::new();
    for heading in headings {
        if heading.chars().nth(max_letters).is_none() {
            names.push(heck::AsPascalCase(heading).to_string());
        }
    }
    names
}
