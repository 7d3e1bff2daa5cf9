fn postage(grams: u32) -> u32 {
    if grams > 750 {
        return 420;
    }
    if grams > 100 { 190 } else { 85 }
}

fn label(town: &str, grams: u32) -> String {
    format!("{}: {} g, {}p", town, grams, postage(grams))
}
