use super::*;

fn reply_to(command: &str, door: &str) -> String {
    respond(String::from(command), String::from(door))
}

#[test]
fn open_names_the_action_then_the_door() {
    assert_eq!(
        reply_to("open", "hatch"),
        "Opening the hatch",
        "open, hatch"
    );
    assert_eq!(
        reply_to("open", "side gate"),
        "Opening the side gate",
        "open, side gate"
    );
}

#[test]
fn close_names_the_action_then_the_door() {
    assert_eq!(
        reply_to("close", "garage"),
        "Closing the garage",
        "close, garage"
    );
}

#[test]
fn other_commands_leave_the_door_alone() {
    for command in ["paint", "OPEN", "opener", ""] {
        assert_eq!(
            reply_to(command, "hatch"),
            "Not touching the hatch",
            "the command {command:?}"
        );
    }
}
