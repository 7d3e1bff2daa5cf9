// error: E0597 in tests
// note: Your own code compiles, but `after` still asks too much of other callers. Sharing a
//   lifetime ties the marker to the result, and so does an outlives bound. Tie the result to
//   `text` and to nothing else.
fn after<'t, 'm: 't>(text: &'t str, marker: &'m str) -> Option<&'t str> {
    let start = text.find(marker)? + marker.len();
    Some(&text[start..])
}

fn port(line: &str, service: &str) -> Option<u16> {
    let marker = format!("{service}=");
    after(line, &marker)?.parse().ok()
}
