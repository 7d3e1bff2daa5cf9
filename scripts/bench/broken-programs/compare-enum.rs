enum State {
    On,
    Off,
}

fn main() {
    let s = State::On;
    if s == State::Off {
        println!("off");
    }
}
