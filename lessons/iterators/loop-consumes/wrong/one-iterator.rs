// fails: every_shift_gets_every_person, lines_are_grouped_by_shift
// note: One shift works, but several do not. An iterator never rewinds and a drained vector
//   stays empty, so each shift needs a fresh pass over a list that is still whole.
fn rota<S: Staff>(shifts: Vec<&str>, staff: Vec<S>) -> Vec<String> {
    let mut lines = Vec::new();
    let mut people = staff.into_iter();
    for shift in shifts {
        for person in &mut people {
            if !person.on_leave() {
                lines.push(format!("{shift}: {}", person.name()));
            }
        }
    }
    lines
}
