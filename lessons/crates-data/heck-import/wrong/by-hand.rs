// fails: acronyms_are_treated_as_words
// note: Separators are handled, but runs of capitals are not. Finding the words in `XMLFile` takes more rules than
//   it seems, and heck already has them. Look in its docs for the trait's present name.
fn rename_columns(headings: &[&str], max_letters: usize) -> Vec<String> {
    let capitalise = |word: &str| -> String {
        let first = word.chars().take(1).flat_map(char::to_uppercase);
        first.chain(word.chars().skip(1)).collect()
    };
    headings
        .iter()
        .filter(|heading| heading.chars().count() <= max_letters)
        .map(|heading| heading.split([' ', '_', '-']).map(capitalise).collect())
        .collect()
}
