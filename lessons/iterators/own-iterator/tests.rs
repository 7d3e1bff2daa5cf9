use super::*;

#[test]
fn the_beacon_starts_on_and_alternates() {
    let flashes: Vec<bool> = Beacon::new().take(5).collect();
    assert_eq!(
        flashes,
        [true, false, true, false, true],
        "the first five items"
    );
}

#[test]
fn the_beacon_keeps_going() {
    assert_eq!(
        Beacon::new().take(300).count(),
        300,
        "items yielded when asked for 300"
    );
}

#[test]
fn powers_start_at_one() {
    let powers: Vec<u32> = Powers::new().take(5).collect();
    assert_eq!(powers, [1, 3, 9, 27, 81], "the first five items");
}

#[test]
fn the_last_power_that_fits_is_included() {
    assert_eq!(
        Powers::new().take(40).last(),
        Some(3_486_784_401),
        "the last item should be 3 to the power of 20"
    );
}

#[test]
fn powers_end_for_good() {
    let mut powers = Powers::new();
    for call in 1..=25 {
        let item = powers.next();
        if call > 21 {
            assert_eq!(item, None, "call {call} to `next`; only 21 powers fit");
        }
    }
}
