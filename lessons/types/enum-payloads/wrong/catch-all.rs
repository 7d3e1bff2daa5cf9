// fails: a_day_pass_costs_900
// note: Only the day pass is mispriced. If it falls into a `_` arm, it shares that
//   arm's price. Name every variant, and the compiler will tell you when one is
//   missing.
fn price(fare: Fare) -> u32 {
    match fare {
        Fare::Single(zones) => 150 + 40 * zones,
        Fare::Group { adults, children } => 200 * adults + 60 * children,
        _ => 80,
    }
}
