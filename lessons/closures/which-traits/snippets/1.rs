fn take(_: impl Fn() + FnMut() + FnOnce()) {}
let name = String::from("kit");
let read = || println!("{name}");
take(read);
