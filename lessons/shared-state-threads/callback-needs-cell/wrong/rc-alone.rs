// error: E0596
// mentions: in an `Rc`
// note: `Rc` shares the log, but gives only read access to it. Changing shared data takes a cell
//   inside the `Rc`, and a mutable borrow from that cell.
use std::rc::Rc;

fn keep_log(bell: &mut Doorbell) -> Reader {
    let log = Rc::new(Vec::new());
    let writer = Rc::clone(&log);
    bell.on_ring(move |name| writer.push(name.to_string()));
    Box::new(move || log.to_vec())
}
