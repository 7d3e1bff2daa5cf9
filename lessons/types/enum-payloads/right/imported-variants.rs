fn price(fare: Fare) -> u32 {
    use Fare::*;
    match fare {
        Group {
            adults: a,
            children: c,
        } => a * 200 + c * 60,
        Single(n) => n * 40 + 150,
        DayPass => 900,
        Child => 80,
    }
}
