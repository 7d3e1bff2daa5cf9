// fails: the_second_label_has_the_prefix_too, with_an_empty_prefix_each_label_holds_only_its_own_name
// note: Only the first label is right. A change to a captured value is still there on the next
//   call, so check that each label is built in a string of its own, from its own name.
fn two_labels(mut prefix: String, a: &str, b: &str) -> [String; 2] {
    let mut label = |name: &str| {
        prefix.push_str(": ");
        prefix.push_str(name);
        prefix.clone()
    };
    [label(a), label(b)]
}
