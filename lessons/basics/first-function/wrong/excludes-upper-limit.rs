// fails: exactly_750_grams_is_still_medium
// note: Only 750 g itself is mispriced. It belongs in the middle band, so look
//   at whether your comparison with 750 includes it.
fn postage(grams: u32) -> u32 {
    if grams <= 100 {
        85
    } else if grams < 750 {
        190
    } else {
        420
    }
}

fn label(town: &str, grams: u32) -> String {
    format!("{town}: {grams} g, {}p", postage(grams))
}
