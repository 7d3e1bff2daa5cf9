// fails: each_log_is_separate, reading_does_not_clear_the_log, the_log_outlives_the_doorbell, the_reader_sees_every_visitor_in_order
// note: The reader does not see what the handler records. Cloning a `Vec` or a `RefCell` makes a
//   second, separate log. Both closures need a handle to the same one.
use std::cell::RefCell;

fn keep_log(bell: &mut Doorbell) -> Reader {
    let log = RefCell::new(Vec::new());
    let writer = log.clone();
    bell.on_ring(move |name| writer.borrow_mut().push(name.to_string()));
    Box::new(move || log.borrow().clone())
}
