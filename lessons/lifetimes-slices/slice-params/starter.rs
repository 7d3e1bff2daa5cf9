fn trim_zeros(samples: &[u8; 8]) -> &[u8] {
    todo!()
}
