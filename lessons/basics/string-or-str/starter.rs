fn respond(command: String, door: String) -> String {
    let action = match &command {
        "open" => "Opening the ",
        "close" => "Closing the ",
        _ => "Not touching the ",
    };
    action + &door
}
