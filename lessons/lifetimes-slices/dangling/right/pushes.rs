fn slug(title: &str) -> String {
    let mut slug = String::new();
    for word in title.split_whitespace() {
        if !slug.is_empty() {
            slug.push('-');
        }
        slug.push_str(&word.to_lowercase());
    }
    slug
}
