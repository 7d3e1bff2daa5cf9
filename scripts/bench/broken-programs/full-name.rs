fn full_name(first: &str, last: &str) -> &str {
    let full = format!("{} {}", first, last);
    &full
}

fn main() {
    println!("{}", full_name("Ada", "King"));
}
