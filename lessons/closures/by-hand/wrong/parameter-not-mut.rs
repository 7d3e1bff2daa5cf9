// error: E0596
// mentions: not declared as mutable
// note: Calling an `FnMut` borrows it mutably, like calling any `&mut self` method. The
//   variable that holds it has to be declared `mut`, even when it is a parameter.
fn walk_with<F: FnMut(&Stop)>(route: &[Stop], visit: F) {
    for stop in route {
        visit(stop);
    }
}
