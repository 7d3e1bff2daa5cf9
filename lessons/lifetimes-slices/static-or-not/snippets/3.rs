fn keep<T: 'static>(_value: T) {}
let text = String::from("hello");
keep(&text);
