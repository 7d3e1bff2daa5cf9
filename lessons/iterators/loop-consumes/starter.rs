trait Staff {
    fn name(&self) -> &str;
    fn on_leave(&self) -> bool;
}

fn rota<S: Staff>(shifts: Vec<&str>, staff: Vec<S>) -> Vec<String> {
    let mut lines = Vec::new();
    for shift in shifts {
        for person in staff {
            if !person.on_leave() {
                let name = person.name();
                lines.push(format!("{shift}: {name}"));
            }
        }
    }
    lines
}
