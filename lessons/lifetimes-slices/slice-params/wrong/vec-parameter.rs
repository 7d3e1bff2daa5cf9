// error: E0308 in tests
// mentions: expected `&Vec<u8>`
// note: The signature does not fit every caller. Arrays and byte literals are not vectors, but a
//   reference to any of the three converts to a slice. Take a slice and return one.
fn trim_zeros(samples: &Vec<u8>) -> &[u8] {
    let mut rest = &samples[..];
    while let [0, inner @ ..] | [inner @ .., 0] = rest {
        rest = inner;
    }
    rest
}
