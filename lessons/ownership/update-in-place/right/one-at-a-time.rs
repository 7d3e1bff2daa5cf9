fn transfer(from: &mut u32, to: &mut u32, wanted: u32) -> u32 {
    let mut moved = 0;
    while moved < wanted && *from > 0 {
        *from -= 1;
        *to += 1;
        moved += 1;
    }
    moved
}
