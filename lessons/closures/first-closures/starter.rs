fn cafe_bill(cups: u32, tip_percent: u32) -> u32 {
    // Define cover, tip and coffee here.

    let subtotal = cover() + coffee(cups);
    subtotal + tip(subtotal)
}
