// fails: nothing_but_zeros_gives_an_empty_slice
// note: It works as long as some sample is not zero. When none is, the searches find nothing, or
//   the start passes the end. Give that case an empty slice before you index.
fn trim_zeros(samples: &[u8]) -> &[u8] {
    let first = samples.iter().position(|&s| s != 0).unwrap();
    let last = samples.iter().rposition(|&s| s != 0).unwrap();
    &samples[first..=last]
}
