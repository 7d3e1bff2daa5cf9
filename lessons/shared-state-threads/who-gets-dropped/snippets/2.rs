use std::{cell::Cell, rc::Rc};

#[derive(Clone)]
struct Handle(Rc<Cell<bool>>);
impl Drop for Handle {
    fn drop(&mut self) {
        self.0.set(false);
    }
}

let first = Handle(Rc::new(Cell::new(true)));
let second = first.clone();
drop(second);
println!("{}", first.0.get());
