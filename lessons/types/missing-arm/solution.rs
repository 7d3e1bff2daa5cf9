enum Signal {
    Red,
    Amber,
    Green,
    FlashingAmber,
}

fn instruction(signal: Signal) -> &'static str {
    match signal {
        Signal::Red => "stop",
        Signal::Amber => "stop if safe",
        Signal::Green => "go",
        Signal::FlashingAmber => "give way",
    }
}

fn must_stop(signal: Signal) -> bool {
    match signal {
        Signal::Green | Signal::FlashingAmber => false,
        Signal::Red | Signal::Amber => true,
    }
}
