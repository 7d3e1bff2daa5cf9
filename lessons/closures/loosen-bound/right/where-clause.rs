fn retry<F>(max: u32, mut attempt: F) -> bool
where
    F: FnMut() -> bool,
{
    (0..max).any(|_| attempt())
}
