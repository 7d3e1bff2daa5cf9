use super::*;

#[test]
fn an_item_costs_its_price_times_its_quantity() {
    let items = [stock::Item::new(250, 3)];
    assert_eq!(billing::total(&items), 750, "3 at 250 pence");
}

#[test]
fn several_items_are_added_up() {
    let items = [
        stock::Item::new(250, 2),
        stock::Item::new(999, 0),
        stock::Item::new(40, 1),
    ];
    assert_eq!(
        billing::total(&items),
        540,
        "2 at 250, 0 at 999 and 1 at 40 pence"
    );
}

#[test]
fn no_items_cost_nothing() {
    assert_eq!(billing::total(&[]), 0, "an empty slice");
}
