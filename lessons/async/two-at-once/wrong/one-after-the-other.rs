// fails: breakfast_takes_as_long_as_the_slower_appliance
// note: Each appliance is right alone, so look at `breakfast`. An `.await` finishes one future before the
//   next begins. Both futures have to be handed over unfinished, to something that polls them together.
async fn kettle(mut degrees: u32) -> u32 {
    let mut timer = interval(Duration::from_millis(20));
    timer.tick().await;
    while degrees < 100 {
        timer.tick().await;
        degrees += 15;
    }
    degrees
}

async fn toaster(slices: u32) -> String {
    let mut timer = interval(Duration::from_millis(50));
    for _ in 0..=slices {
        timer.tick().await;
    }
    format!("{slices} toasted")
}

async fn breakfast(degrees: u32, slices: u32) -> (u32, String) {
    let (water, toast) = (kettle(degrees), toaster(slices));
    (water.await, toast.await)
}
