use super::*;

#[test]
fn flashing_amber_says_give_way() {
    assert_eq!(
        instruction(Signal::FlashingAmber),
        "give way",
        "the instruction for FlashingAmber"
    );
}

#[test]
fn flashing_amber_is_not_a_stop_signal() {
    assert!(
        !must_stop(Signal::FlashingAmber),
        "must_stop should be false for FlashingAmber"
    );
}

#[test]
fn the_old_instructions_are_unchanged() {
    assert_eq!(instruction(Signal::Red), "stop", "the instruction for Red");
    assert_eq!(
        instruction(Signal::Amber),
        "stop if safe",
        "the instruction for Amber"
    );
    assert_eq!(
        instruction(Signal::Green),
        "go",
        "the instruction for Green"
    );
}

#[test]
fn the_old_stop_signals_are_unchanged() {
    assert!(must_stop(Signal::Red), "must_stop should be true for Red");
    assert!(
        must_stop(Signal::Amber),
        "must_stop should be true for Amber"
    );
    assert!(
        !must_stop(Signal::Green),
        "must_stop should be false for Green"
    );
}
