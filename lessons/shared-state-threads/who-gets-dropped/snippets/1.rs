use std::{cell::RefCell, rc::Rc};

type Callback = RefCell<Option<Box<dyn Fn()>>>;
struct Node(char, Callback);
impl Drop for Node {
    fn drop(&mut self) {
        print!("{} ", self.0);
    }
}

{
    let a = Rc::new(Node('a', RefCell::new(None)));
    let me = Rc::clone(&a);
    let callback = move || print!("{}", me.0);
    *a.1.borrow_mut() = Some(Box::new(callback));

    let b = Rc::new(Node('b', RefCell::new(None)));
    let me = Rc::downgrade(&b);
    let callback = move || drop(me.upgrade());
    *b.1.borrow_mut() = Some(Box::new(callback));
}
println!("end");
