// error: E0308 in tests
// note: The tests pass two `String`s and expect a `String` back. Taking `&str` is
//   often the better design, but here the signature has to stay, so convert
//   inside the function.
fn respond(command: &str, door: &str) -> String {
    let action = match command {
        "open" => "Opening the ",
        "close" => "Closing the ",
        _ => "Not touching the ",
    };
    format!("{action}{door}")
}
