fn respond(command: String, door: String) -> String {
    let action = match command.as_str() {
        "open" => "Opening the ",
        "close" => "Closing the ",
        _ => "Not touching the ",
    };
    format!("{action}{door}")
}
