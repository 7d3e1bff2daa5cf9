fn after<'a>(text: &'a str, marker: &str) -> Option<&'a str> {
    let start = text.find(marker)? + marker.len();
    Some(&text[start..])
}

fn port(line: &str, service: &str) -> Option<u16> {
    let digits = {
        let marker = format!("{service}=");
        after(line, &marker)?
    };
    digits.parse().ok()
}
