// fails: a_single_costs_150_plus_40_a_zone
// note: Only singles are mispriced. Give the number inside `Single` a name in the
//   pattern, and charge 40 for each of those zones on top of one flat 150.
fn price(fare: Fare) -> u32 {
    match fare {
        Fare::Child => 80,
        Fare::DayPass => 900,
        Fare::Single(_) => 190,
        Fare::Group { adults, children } => 200 * adults + 60 * children,
    }
}
