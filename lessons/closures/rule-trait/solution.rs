trait Rule {
    fn allows(&self, text: &str) -> bool;
}

struct MinLength(usize);

impl Rule for MinLength {
    fn allows(&self, text: &str) -> bool {
        text.len() >= self.0
    }
}

impl<F: Fn(&str) -> bool> Rule for F {
    fn allows(&self, text: &str) -> bool {
        self(text)
    }
}

fn rejected(rule: &impl Rule, names: &[&str]) -> Vec<String> {
    let mut refused = Vec::new();
    for name in names {
        if !rule.allows(name) {
            refused.push(name.to_string());
        }
    }
    refused
}
