use heck::CamelCase;

fn rename_columns(headings: &[&str], max_letters: usize) -> Vec<String> {
    headings
        .iter()
        .filter(|heading| heading.len() <= max_letters)
        .map(|heading| heading.to_camel_case())
        .collect()
}
