use std::{cell::Cell, rc::Rc};

fn keep_log(bell: &mut Doorbell) -> Reader {
    let log: Rc<Cell<Vec<String>>> = Rc::default();
    let writer = log.clone();
    bell.on_ring(move |name| {
        let mut names = writer.take();
        names.push(name.into());
        writer.set(names);
    });
    Box::new(move || {
        let names = log.take();
        log.set(names.clone());
        names
    })
}
