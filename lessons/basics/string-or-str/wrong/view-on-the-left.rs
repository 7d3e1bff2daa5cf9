// error: E0369
// note: An operator has the wrong type on its left. `+` joins text by appending to
//   a `String`; a `&str` is only a view, with no buffer of its own to grow.
fn respond(command: String, door: String) -> String {
    let action = match command.as_str() {
        "open" => "Opening the ",
        "close" => "Closing the ",
        _ => "Not touching the ",
    };
    action + door.as_str()
}
