// fails: lines_are_grouped_by_shift
// note: The right lines are there, in the wrong order. List everyone for the first shift before
//   you start on the second, which means going through the staff more than once.
fn rota<S: Staff>(shifts: Vec<&str>, staff: Vec<S>) -> Vec<String> {
    let mut lines = Vec::new();
    for person in staff {
        for shift in &shifts {
            if !person.on_leave() {
                lines.push(format!("{shift}: {}", person.name()));
            }
        }
    }
    lines
}
