fn ticket_machine(prefix: String) -> impl FnMut() -> String {
    || todo!()
}
