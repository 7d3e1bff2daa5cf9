// fails: exactly_100_grams_is_still_light, exactly_750_grams_is_still_medium
// note: Only the parcels that weigh exactly a limit are mispriced. "Up to and
//   including" puts the limit in the cheaper band, and `<` leaves it out.
fn postage(grams: u32) -> u32 {
    if grams < 100 {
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
