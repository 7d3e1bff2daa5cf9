// fails: close_names_the_action_then_the_door, open_names_the_action_then_the_door, other_commands_leave_the_door_alone
// note: It compiles, but every reply reads wrongly. The action comes first, then
//   the door, with one space between. If you swapped the sides of `+` to please
//   the compiler, swap them back and make the left one a `String` instead.
fn respond(command: String, door: String) -> String {
    let action = match command.as_str() {
        "open" => "Opening the ",
        "close" => "Closing the ",
        _ => "Not touching the ",
    };
    door + action
}
