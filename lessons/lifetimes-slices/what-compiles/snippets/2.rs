struct Shop(String);
impl Shop {
    fn name(&self, key: &str) -> &str {
        println!("asked for {key}");
        &self.0
    }
}
