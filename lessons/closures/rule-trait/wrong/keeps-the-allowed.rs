// fails: rejected_works_with_a_borrowing_closure, rejected_works_with_a_named_function, rejected_works_with_a_struct
// note: Closures are rules now, but `rejected` gives the wrong names for every kind of rule. It
//   should collect those for which `allows` is false.
impl<F: Fn(&str) -> bool> Rule for F {
    fn allows(&self, text: &str) -> bool {
        self(text)
    }
}

fn rejected(rule: &impl Rule, names: &[&str]) -> Vec<String> {
    names
        .iter()
        .filter(|n| rule.allows(n))
        .map(|n| n.to_string())
        .collect()
}
