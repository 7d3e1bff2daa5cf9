// fails: the_caller_chooses_the_cup_size
// note: The result is right only for a 250 ml cup. The conversion has to use `cup_ml`, so keep
//   the capture and look for a way to write the `let` that allows it.
fn to_metric(oz: u32, cups: u32, cup_ml: u32) -> (u32, u32) {
    let grams: fn(u32) -> u32 = |n| n * 28;
    let ml: fn(u32) -> u32 = |n| n * 250;
    (grams(oz), ml(cups))
}
