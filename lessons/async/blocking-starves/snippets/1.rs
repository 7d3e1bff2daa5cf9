use std::{thread, time::Duration};
use tokio::time;

#[tokio::main(flavor = "current_thread")]
async fn main() {
    let alarm = tokio::spawn(async {
        print!("set ");
        time::sleep(Duration::from_millis(10)).await;
        print!("ring ");
    });
    let baker = tokio::spawn(async {
        print!("mix ");
        thread::sleep(Duration::from_millis(100));
        print!("bake ");
    });
    alarm.await.unwrap();
    baker.await.unwrap();
}
