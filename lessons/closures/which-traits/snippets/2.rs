fn take(_: impl FnMut() + FnOnce()) {}
let mut name = String::from("kit");
let change = || name.push('e');
take(change);
