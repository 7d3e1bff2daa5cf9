fn transfer(from: &mut u32, to: &mut u32, wanted: u32) -> u32 {
    let moved = wanted.min(*from);
    *from -= moved;
    *to += moved;
    moved
}
