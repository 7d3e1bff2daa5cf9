use tokio::time::{Duration, Instant, interval_at};

async fn beats(count: u32, millis: u64) {
    let period = Duration::from_millis(millis);
    let mut timer = interval_at(Instant::now() + period, period);
    for _ in 0..count {
        timer.tick().await;
    }
}

async fn kettle(degrees: u32) -> u32 {
    let steps = 100u32.saturating_sub(degrees).div_ceil(15);
    beats(steps, 20).await;
    degrees + steps * 15
}

async fn toaster(slices: u32) -> String {
    beats(slices, 50).await;
    slices.to_string() + " toasted"
}

async fn breakfast(degrees: u32, slices: u32) -> (u32, String) {
    futures::future::join(kettle(degrees), toaster(slices)).await
}
