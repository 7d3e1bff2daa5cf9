fn cafe_bill(cups: u32, tip_percent: u32) -> u32 {
    let cover = || 150;
    let tip = |amount| amount * tip_percent / 100;
    let coffee = |count: u32| -> u32 {
        let free = count / 5;
        (count - free) * 300
    };

    let subtotal = cover() + coffee(cups);
    subtotal + tip(subtotal)
}
