fn trim_zeros(samples: &[u8]) -> &[u8] {
    let first = samples.iter().position(|&s| s != 0);
    let last = samples.iter().rposition(|&s| s != 0);
    match (first, last) {
        (Some(first), Some(last)) => &samples[first..=last],
        _ => &[],
    }
}
