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
    let price = postage(grams);
    format!("{town}: {grams} g, {price}p")
}
