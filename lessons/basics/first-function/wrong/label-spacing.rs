// fails: the_label_shows_town_weight_and_price
// note: `postage` is right, so only `label` is left. It must match
//   `Leeds: 250 g, 190p` character by character, with a space before `g` and
//   none before `p`.
fn postage(grams: u32) -> u32 {
    if grams <= 100 {
        85
    } else if grams <= 750 {
        190
    } else {
        420
    }
}

fn label(town: &str, grams: u32) -> String {
    format!("{town}: {grams}g, {}p", postage(grams))
}
