// fails: a_bin_can_be_emptied_exactly, an_oversized_request_moves_what_there_is, both_bins_change
// note: You return the right number, but the caller's bins do not end up right.
//   Each must be written through its reference, with `*` on the left of the
//   assignment. A variable set to `*from` is only a copy.
fn transfer(from: &mut u32, to: &mut u32, wanted: u32) -> u32 {
    let (mut source, mut target) = (*from, *to);
    let moved = wanted.min(source);
    source -= moved;
    target += moved;
    moved
}
