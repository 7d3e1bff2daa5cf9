// fails: breakfast_takes_as_long_as_the_slower_appliance, the_kettle_takes_20_ms_a_step, the_toaster_takes_50_ms_a_slice
// note: The results are right, but both appliances take the wrong time. If each is one period early,
//   remember that an interval's first tick completes at once. If no time passes, check that the ticks are
//   awaited and that the interval is made outside the loop.
async fn kettle(mut degrees: u32) -> u32 {
    let mut timer = interval(Duration::from_millis(20));
    while degrees < 100 {
        timer.tick().await;
        degrees += 15;
    }
    degrees
}

async fn toaster(slices: u32) -> String {
    let mut timer = interval(Duration::from_millis(50));
    for _ in 0..slices {
        timer.tick().await;
    }
    format!("{slices} toasted")
}

async fn breakfast(degrees: u32, slices: u32) -> (u32, String) {
    tokio::join!(kettle(degrees), toaster(slices))
}
