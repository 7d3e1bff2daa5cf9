// error: E0046 in tests
// note: The tests have an alert that writes only `message`, and your trait requires more. Every
//   other method needs a body in the trait itself.
trait Alert {
    fn message(&self) -> String;
    fn banner(&self) -> String;
}

impl Alert for LowDisk {
    fn message(&self) -> String {
        format!("{} GB left", self.free_gb)
    }
    fn banner(&self) -> String {
        format!("Notice: {}", self.message())
    }
}

impl Alert for Outage {
    fn message(&self) -> String {
        format!("{} is down", self.service)
    }
    fn banner(&self) -> String {
        format!("URGENT: {}", self.message())
    }
}

fn page(team: &str, alert: &impl Alert) -> String {
    format!("@{team} {}", alert.banner())
}
