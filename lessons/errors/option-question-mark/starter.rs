fn minutes(text: &str) -> Option<u32> {
    todo!()
}

fn minutes_left(text: &str) -> Option<u32> {
    todo!()
}
