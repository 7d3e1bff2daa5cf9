enum Fare {
    Child,
    DayPass,
    Single(u32),
    Group { adults: u32, children: u32 },
}

fn price(fare: Fare) -> u32 {
    todo!()
}
