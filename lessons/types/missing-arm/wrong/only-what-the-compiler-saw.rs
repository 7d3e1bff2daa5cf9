// fails: flashing_amber_is_not_a_stop_signal
// note: You have mended the `match` that the compiler pointed at. It had nothing to
//   say about `must_stop`, where a wildcard can take in a new variant unnoticed.
//   Check what that returns for `FlashingAmber`.
fn instruction(signal: Signal) -> &'static str {
    match signal {
        Signal::Red => "stop",
        Signal::Amber => "stop if safe",
        Signal::Green => "go",
        Signal::FlashingAmber => "give way",
    }
}
