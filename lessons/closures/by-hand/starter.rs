struct Stop {
    waiting: u32,
}

trait Visitor {
    fn visit(&mut self, stop: &Stop);
}

struct Headcount {
    total: u32,
}

impl Visitor for Headcount {
    fn visit(&mut self, stop: &Stop) {
        todo!()
    }
}

fn walk(route: &[Stop], visitor: &mut impl Visitor) {
    todo!()
}

fn walk_with<F>(route: &[Stop], visit: F) {
    todo!()
}
