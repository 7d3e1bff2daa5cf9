type Filter = Box<dyn Fn(&str) -> String>;

fn filters(banned: String, indent: usize, suffix: String) -> Vec<Filter> {
    let mut list: Vec<Filter> = Vec::new();
    list.push(Box::new(move |s: &str| s.replace(banned.as_str(), "***")));
    list.push(Box::new(move |s: &str| format!("{:indent$}{s}", "")));
    list.push(Box::new(move |s: &str| s.to_owned() + &suffix));
    list
}

fn apply_all(list: &[Filter], text: &str) -> String {
    list.iter().fold(text.to_owned(), |s, filter| filter(&s))
}
