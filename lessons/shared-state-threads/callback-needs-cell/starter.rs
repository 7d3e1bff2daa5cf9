type Handler = Box<dyn Fn(&str)>;
type Reader = Box<dyn Fn() -> Vec<String>>;

#[derive(Default)]
struct Doorbell {
    handlers: Vec<Handler>,
}

impl Doorbell {
    fn on_ring(&mut self, handler: impl Fn(&str) + 'static) {
        self.handlers.push(Box::new(handler));
    }

    fn ring(&self, visitor: &str) {
        for handler in &self.handlers {
            handler(visitor);
        }
    }
}

fn keep_log(bell: &mut Doorbell) -> Reader {
    let mut log = Vec::new();
    bell.on_ring(move |name| log.push(name.to_string()));
    Box::new(move || log.clone())
}
