type Filter = (); // Replace the ().

fn filters(banned: String, indent: usize, suffix: String) -> Vec<Filter> {
    todo!()
}

fn apply_all(list: &[Filter], text: &str) -> String {
    todo!()
}
