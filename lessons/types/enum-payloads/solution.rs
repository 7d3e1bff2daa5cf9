enum Fare {
    Child,
    DayPass,
    Single(u32),
    Group { adults: u32, children: u32 },
}

fn price(fare: Fare) -> u32 {
    match fare {
        Fare::Child => 80,
        Fare::DayPass => 900,
        Fare::Single(zones) => 150 + 40 * zones,
        Fare::Group { adults, children } => 200 * adults + 60 * children,
    }
}
