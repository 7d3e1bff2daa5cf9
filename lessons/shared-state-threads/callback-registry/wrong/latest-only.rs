// fails: a_handler_can_be_added_between_rings, handlers_run_in_the_order_added
// note: One handler works, but several do not. Each new handler joins the end of the list, and a
//   ring goes through all of them from the start.
type Handler = Box<dyn Fn(&str)>;

struct Doorbell {
    handlers: Vec<Handler>,
}

impl Doorbell {
    fn new() -> Self {
        Self {
            handlers: Vec::new(),
        }
    }

    fn on_ring(&mut self, handler: impl Fn(&str) + 'static) {
        self.handlers = vec![Box::new(handler)];
    }

    fn ring(&self, visitor: &str) {
        for handler in &self.handlers {
            handler(visitor);
        }
    }
}
