fn keep<T: 'static>(_value: T) {}
static LIMIT: u32 = 10;
keep("hello");
keep(&LIMIT);
