fn take(_: impl FnMut()) {}
let name = String::from("kit");
let consume = || drop(name);
take(consume);
