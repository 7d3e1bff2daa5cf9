fn discount(percent: u32) -> Box<dyn Fn(u32) -> u32> {
    Box::new(move |price| {
        let saving = price * percent / 100;
        price - saving
    })
}
