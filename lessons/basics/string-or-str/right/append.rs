fn respond(command: String, door: String) -> String {
    let action = if command == "open" {
        "Opening the "
    } else if command == "close" {
        "Closing the "
    } else {
        "Not touching the "
    };
    action.to_string() + &door
}
