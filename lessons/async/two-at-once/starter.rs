use std::time::Duration;
use tokio::time::interval;

async fn kettle(mut degrees: u32) -> u32 {
    todo!()
}

async fn toaster(slices: u32) -> String {
    todo!()
}

async fn breakfast(degrees: u32, slices: u32) -> (u32, String) {
    todo!()
}
