use super::*;

#[test]
fn the_host_is_on_the_list() {
    assert_eq!(guest_list("Mo", &[]), ["Mo"], "Mo hosts and nobody replies");
}

#[test]
fn guests_follow_in_order_of_reply() {
    let guests = guest_list("Mo", &["Zoe", "Al"]);
    assert_eq!(guests, ["Mo", "Zoe", "Al"], "Mo hosts; Zoe and Al reply");
}

#[test]
fn nobody_is_listed_twice() {
    let guests = guest_list("Mo", &["Al", "Mo", "Zoe", "Al"]);
    assert_eq!(
        guests,
        ["Mo", "Al", "Zoe"],
        "Mo hosts; Al, Mo, Zoe and Al reply"
    );
}
