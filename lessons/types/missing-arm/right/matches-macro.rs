fn instruction(signal: Signal) -> &'static str {
    use Signal::*;
    match signal {
        Red => "stop",
        Amber => "stop if safe",
        FlashingAmber => "give way",
        Green => "go",
    }
}

fn must_stop(signal: Signal) -> bool {
    matches!(signal, Signal::Red | Signal::Amber)
}
