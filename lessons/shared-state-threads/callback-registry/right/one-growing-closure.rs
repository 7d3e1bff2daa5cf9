struct Doorbell {
    all: Box<dyn Fn(&str)>,
}

impl Doorbell {
    fn new() -> Self {
        Self {
            all: Box::new(|_| {}),
        }
    }

    fn on_ring<F: Fn(&str) + 'static>(&mut self, handler: F) {
        let earlier = std::mem::replace(&mut self.all, Box::new(|_| {}));
        self.all = Box::new(move |visitor| {
            earlier(visitor);
            handler(visitor);
        });
    }

    fn ring(&self, visitor: &str) {
        (self.all)(visitor)
    }
}
