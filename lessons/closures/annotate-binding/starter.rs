fn to_metric(oz: u32, cups: u32, cup_ml: u32) -> (u32, u32) {
    let grams: impl Fn(u32) -> u32 = |n| n * 28;
    let ml: impl Fn(u32) -> u32 = |n| n * cup_ml;
    (grams(oz), ml(cups))
}
