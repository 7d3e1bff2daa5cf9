// fails: each_discount_keeps_its_own_rate
// note: A 10% discount works, but other rates do not. Each closure has to carry the `percent`
//   that it was made with, so keep the capture and change how it is taken.
fn discount(percent: u32) -> impl Fn(u32) -> u32 {
    |price| price - price * 10 / 100
}
