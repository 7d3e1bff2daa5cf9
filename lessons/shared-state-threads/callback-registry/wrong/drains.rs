// fails: a_handler_can_be_added_between_rings, handlers_stay_for_later_rings
// note: The first ring works, but later ones do not. Calling an `Fn` needs only a reference to it,
//   so walk the list without taking anything out.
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
        self.handlers.push(Box::new(handler));
    }

    fn ring(&mut self, visitor: &str) {
        for handler in self.handlers.drain(..) {
            handler(visitor);
        }
    }
}
