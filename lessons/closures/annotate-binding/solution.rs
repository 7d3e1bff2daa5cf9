fn to_metric(oz: u32, cups: u32, cup_ml: u32) -> (u32, u32) {
    let grams = |n: u32| n * 28;
    let ml = |n: u32| n * cup_ml;
    (grams(oz), ml(cups))
}
