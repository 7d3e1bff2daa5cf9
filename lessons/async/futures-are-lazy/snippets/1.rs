use futures::executor::block_on;
use std::future::ready;

async fn say(digit: u8) {
    print!("{digit}");
}

fn main() {
    block_on(async {
        let _call = say(1);
        let plain = {
            print!("2");
            ready(())
        };
        let block = async { print!("3") };
        let nested = async { say(4) };
        print!("5");

        block.await;
        let _output = nested.await;
        plain.await;
    });
}
