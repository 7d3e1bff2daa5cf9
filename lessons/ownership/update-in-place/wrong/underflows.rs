// fails: an_oversized_request_moves_what_there_is, the_result_is_the_number_moved
// note: It goes wrong when `wanted` is more than the bin holds, and a `u32` cannot
//   go below zero. Work out how many can really move, then use that number for
//   both bins and for the result.
fn transfer(from: &mut u32, to: &mut u32, wanted: u32) -> u32 {
    *from -= wanted;
    *to += wanted;
    wanted
}
