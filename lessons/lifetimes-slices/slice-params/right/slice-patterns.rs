fn trim_zeros(mut samples: &[u8]) -> &[u8] {
    while let [0, rest @ ..] | [rest @ .., 0] = samples {
        samples = rest;
    }
    samples
}
