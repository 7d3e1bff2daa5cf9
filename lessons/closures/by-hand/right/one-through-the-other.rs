impl Visitor for Headcount {
    fn visit(&mut self, stop: &Stop) {
        self.total = self.total + stop.waiting;
    }
}

fn walk(route: &[Stop], visitor: &mut impl Visitor) {
    walk_with(route, |stop| visitor.visit(stop));
}

fn walk_with(route: &[Stop], visit: impl FnMut(&Stop)) {
    route.iter().for_each(visit);
}
