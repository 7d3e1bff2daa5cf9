// error: E0373
// mentions: Box::new
// note: The closure still holds a reference to a variable that ends when `discount` returns. No
//   return type can mend that, not even a `Box`. Make the closure own what it captures.
fn discount(percent: u32) -> Box<dyn Fn(u32) -> u32> {
    Box::new(|price| price - price * percent / 100)
}
