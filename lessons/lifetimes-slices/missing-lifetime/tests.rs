use super::*;

fn depot_at(name: &str, km: u32) -> Depot {
    Depot {
        name: name.to_string(),
        km,
    }
}

#[test]
fn the_nearer_depot_wins_in_either_place() {
    let (quay, mill) = (depot_at("Quay", 4), depot_at("Mill", 9));
    assert_eq!(nearer(&quay, &mill), "Quay", "Quay at 4 km, then Mill at 9");
    assert_eq!(nearer(&mill, &quay), "Quay", "Mill at 9 km, then Quay at 4");
}

#[test]
fn a_tie_goes_to_the_first() {
    let (quay, mill) = (depot_at("Quay", 4), depot_at("Mill", 4));
    assert_eq!(
        nearer(&quay, &mill),
        "Quay",
        "Quay, then Mill, both at 4 km"
    );
}

#[test]
fn the_name_is_borrowed_from_the_depot() {
    let (quay, mill) = (depot_at("Quay", 4), depot_at("Mill", 9));
    let name: &str = nearer(&quay, &mill);
    assert!(
        name.as_ptr() == quay.name.as_ptr(),
        "the result does not point at the nearer depot's own name"
    );
}
