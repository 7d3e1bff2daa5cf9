use super::*;

fn sample_basket() -> Vec<Item> {
    let item = |name: &str, pence, in_stock| Item {
        name: name.to_string(),
        pence,
        in_stock,
    };
    vec![
        item("tea", 250, true),
        item("jam", 180, false),
        item("oats", 95, true),
        item("rice", 120, true),
    ]
}

#[test]
fn total_adds_every_price() {
    assert_eq!(
        total(&sample_basket()),
        645,
        "250, 180 (out of stock), 95 and 120"
    );
    assert_eq!(total(&[]), 0, "an empty basket");
}

#[test]
fn reprice_raises_every_price() {
    let mut basket = sample_basket();
    reprice(&mut basket, 5);
    let prices: Vec<u32> = basket.iter().map(|item| item.pence).collect();
    assert_eq!(
        prices,
        [255, 185, 100, 125],
        "250, 180, 95 and 120 after a rise of 5"
    );
}

#[test]
fn available_keeps_what_is_in_stock_in_order() {
    let kept = available(sample_basket());
    let names: Vec<&str> = kept.iter().map(|item| item.name.as_str()).collect();
    assert_eq!(
        names,
        ["tea", "oats", "rice"],
        "only the jam is out of stock"
    );
}

#[test]
fn available_moves_the_items() {
    let basket = sample_basket();
    let originals: Vec<_> = basket.iter().map(|item| item.name.as_ptr()).collect();
    for item in available(basket) {
        assert!(
            originals.contains(&item.name.as_ptr()),
            "the {} in the result is a copy",
            item.name
        );
    }
}
