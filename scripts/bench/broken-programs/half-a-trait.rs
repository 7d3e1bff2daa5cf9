trait Animal {
    fn name(&self) -> String;
    fn sound(&self) -> String;
}

struct Cow;

impl Animal for Cow {
    fn sound(&self) -> String {
        "moo".to_string()
    }
}
