fn cafe_bill(cups: u32, tip_percent: u32) -> u32 {
    let cover = || -> u32 { 150 };
    let tip = |amount: u32| tip_percent * amount / 100;
    let coffee = |count: u32| -> u32 {
        let mut price = 0;
        for cup in 1..=count {
            if cup % 5 != 0 {
                price += 300;
            }
        }
        price
    };

    let subtotal = cover() + coffee(cups);
    subtotal + tip(subtotal)
}
