// fails: flashing_amber_says_give_way
// note: `must_stop` is right, but `instruction` does not say `give way` for the new
//   signal. It needs an arm of its own, above any wildcard.
fn instruction(signal: Signal) -> &'static str {
    match signal {
        Signal::Red => "stop",
        Signal::Amber => "stop if safe",
        Signal::Green => "go",
        _ => "stop if safe",
    }
}

fn must_stop(signal: Signal) -> bool {
    match signal {
        Signal::Green | Signal::FlashingAmber => false,
        Signal::Red | Signal::Amber => true,
    }
}
