type Filter = Box<dyn Fn(&str) -> String>;

fn filters(banned: String, indent: usize, suffix: String) -> Vec<Filter> {
    vec![
        Box::new(move |text| text.replace(&banned, "***")),
        Box::new(move |text| " ".repeat(indent) + text),
        Box::new(move |text| format!("{text}{suffix}")),
    ]
}

fn apply_all(list: &[Filter], text: &str) -> String {
    let mut result = text.to_string();
    for filter in list {
        result = filter(&result);
    }
    result
}
