fn take(_: impl Fn() + FnMut() + FnOnce()) {}
fn named() {}
take(named);
