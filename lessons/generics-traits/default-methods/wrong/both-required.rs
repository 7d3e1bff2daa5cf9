// error: E0046 in tests
// note: The tests have an alert that writes only `message`, and your trait requires more. Every
//   other method needs a body in the trait itself.
trait Alert {
    fn message(&self) -> String;
    fn banner(&self) -> String;
}

fn page(team: &str, alert: &impl Alert) -> String {
    format!("@{team} {}", alert.banner())
}
