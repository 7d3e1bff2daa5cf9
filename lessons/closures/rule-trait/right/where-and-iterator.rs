impl<C> Rule for C
where
    C: Fn(&str) -> bool,
{
    fn allows(&self, text: &str) -> bool {
        (*self)(text)
    }
}

fn rejected(rule: &impl Rule, names: &[&str]) -> Vec<String> {
    names
        .iter()
        .filter(|n| !rule.allows(n))
        .map(|n| n.to_string())
        .collect()
}
