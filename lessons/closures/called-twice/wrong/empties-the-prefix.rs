// fails: the_second_label_has_the_prefix_too
// note: The first label is right, but the prefix does not reach the second one intact. Making a
//   label should only read the prefix, and leave it as it was.
fn two_labels(mut prefix: String, a: &str, b: &str) -> [String; 2] {
    let mut label = |name: &str| std::mem::take(&mut prefix) + ": " + name;
    [label(a), label(b)]
}
