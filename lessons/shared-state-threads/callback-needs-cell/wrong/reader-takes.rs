// fails: reading_does_not_clear_the_log
// note: The first reading is right, but a later one is not. The reader should copy the names as
//   they are at that moment, and leave the log as it found it.
use std::cell::RefCell;
use std::rc::Rc;

fn keep_log(bell: &mut Doorbell) -> Reader {
    let log = Rc::new(RefCell::new(Vec::new()));
    let writer = Rc::clone(&log);
    bell.on_ring(move |name| writer.borrow_mut().push(name.to_string()));
    Box::new(move || log.take())
}
