fn take(_: impl Fn() -> usize) {}
let text = String::from("hello");
let c = move || text.len();
take(c);
take(c);
