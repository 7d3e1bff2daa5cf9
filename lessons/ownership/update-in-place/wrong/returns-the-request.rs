// fails: the_result_is_the_number_moved
// note: The bins are right, so only the result is left. It is the number of items
//   that really moved, which can be less than `wanted`.
fn transfer(from: &mut u32, to: &mut u32, wanted: u32) -> u32 {
    let moved = wanted.min(*from);
    *from -= moved;
    *to += moved;
    wanted
}
