fn chores(day: u32) -> &'static str {
    todo!()
}
