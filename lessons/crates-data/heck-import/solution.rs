use heck::ToUpperCamelCase;

fn rename_columns(headings: &[&str], max_letters: usize) -> Vec<String> {
    headings
        .iter()
        .filter(|heading| heading.chars().count() <= max_letters)
        .map(|heading| heading.to_upper_camel_case())
        .collect()
}
