fn take(_: impl Fn()) {}
let mut name = String::from("kit");
let change = || name.push('e');
take(change);
