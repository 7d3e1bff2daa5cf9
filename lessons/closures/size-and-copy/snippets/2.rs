fn take(_: impl Fn() -> usize) {}
let a = || 7;
take(a);
take(a);
