use super::*;

struct UnseenSack(u32);

impl Cargo for UnseenSack {
    fn kg(&self) -> u32 {
        self.0
    }
}

#[test]
fn barrels_are_added_up() {
    assert_eq!(total_kg(&[Barrel, Barrel, Barrel]), 270, "three barrels");
}

#[test]
fn pallets_are_added_up() {
    let load = [Pallet { boxes: 0 }, Pallet { boxes: 6 }];
    assert_eq!(total_kg(&load), 70, "pallets of 0 and 6 boxes");
}

#[test]
fn a_new_kind_of_cargo_works_too() {
    assert_eq!(
        total_kg(&[UnseenSack(25), UnseenSack(8)]),
        33,
        "sacks of 25 and 8 kg"
    );
}

#[test]
fn an_empty_load_weighs_nothing() {
    let load: [Barrel; 0] = [];
    assert_eq!(total_kg(&load), 0, "an empty list");
}
