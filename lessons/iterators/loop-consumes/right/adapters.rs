fn rota<S: Staff>(shifts: Vec<&str>, staff: Vec<S>) -> Vec<String> {
    let mut lines = Vec::new();
    for shift in shifts {
        let present = staff.iter().filter(|person| !person.on_leave());
        lines.extend(present.map(|person| format!("{shift}: {}", person.name())));
    }
    lines
}
