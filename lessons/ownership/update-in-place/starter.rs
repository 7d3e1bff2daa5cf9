fn transfer(from: &mut u32, to: &mut u32, wanted: u32) -> u32 {
    todo!()
}
