use super::*;

#[test]
fn all_four_laps_are_added_up() {
    assert_eq!(
        total_time([62, 65, 67, 61]),
        255,
        "laps of 62, 65, 67 and 61"
    );
}

#[test]
fn the_first_lap_counts() {
    assert_eq!(total_time([70, 0, 0, 0]), 70, "laps of 70, 0, 0 and 0");
}

#[test]
fn the_last_lap_counts() {
    assert_eq!(total_time([0, 0, 0, 58]), 58, "laps of 0, 0, 0 and 58");
}

#[test]
fn the_total_starts_at_zero() {
    assert_eq!(total_time([0, 0, 0, 0]), 0, "four laps of 0");
}
