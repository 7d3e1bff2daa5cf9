trait Rule {
    fn allows(&self, text: &str) -> bool;
}

struct MinLength(usize);

impl Rule for MinLength {
    fn allows(&self, text: &str) -> bool {
        text.len() >= self.0
    }
}

// Implement Rule for closures here.

fn rejected(rule: &impl Rule, names: &[&str]) -> Vec<String> {
    todo!()
}
