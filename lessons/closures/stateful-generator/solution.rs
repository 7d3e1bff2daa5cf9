fn ticket_machine(prefix: String) -> impl FnMut() -> String {
    let mut number = 0;
    move || {
        number += 1;
        format!("{prefix}-{number:03}")
    }
}
