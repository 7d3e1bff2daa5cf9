fn two_labels(prefix: String, a: &str, b: &str) -> [String; 2] {
    let label = move |name: &str| prefix.clone() + ": " + name;
    [label(a), label(b)]
}
