fn postage(grams: u32) -> u32 {
    todo!()
}

fn label(town: &str, grams: u32) -> String {
    todo!()
}
