struct Doorbell {
    // Add a field for the handlers.
}

impl Doorbell {
    fn new() -> Self {
        todo!()
    }

    fn on_ring(&mut self, handler: impl Fn(&str)) {
        todo!()
    }

    fn ring(&self, visitor: &str) {
        todo!()
    }
}
