// fails: flashing_amber_is_not_a_stop_signal, flashing_amber_says_give_way
// note: It compiles, but neither function gives the new signal its own answer. An
//   arm that panics or reuses an old answer only silences the compiler. Name
//   `FlashingAmber` in both.
fn instruction(signal: Signal) -> &'static str {
    match signal {
        Signal::Red => "stop",
        Signal::Amber => "stop if safe",
        Signal::Green => "go",
        _ => panic!("unknown signal"),
    }
}
