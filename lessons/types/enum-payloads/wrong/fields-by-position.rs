// fails: a_group_pays_for_each_adult_and_child
// note: Only groups are mispriced. Both fields count, each at its own rate: 200 for
//   an adult and 60 for a child.
fn price(fare: Fare) -> u32 {
    match fare {
        Fare::Child => 80,
        Fare::DayPass => 900,
        Fare::Single(zones) => 150 + 40 * zones,
        Fare::Group { adults, children } => 200 * (adults + children),
    }
}
