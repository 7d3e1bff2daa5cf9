fn take(_: impl Fn() -> usize) {}
let bytes = [0_u8; 100];
let b = || bytes.len();
take(b);
take(b);
