fn ticket_machine(prefix: String) -> impl FnMut() -> String {
    let mut next: u64 = 1;
    move || {
        let ticket = prefix.clone() + &format!("-{next:0>3}");
        next += 1;
        ticket
    }
}
