// fails: page_uses_an_overridden_banner
// note: `page` works for one ordinary notice but not for an alert with a banner of its own.
//   Build its result from the team that it is given and from whatever `banner` returns.
trait Alert {
    fn message(&self) -> String;
    fn banner(&self) -> String {
        format!("Notice: {}", self.message())
    }
}

impl Alert for LowDisk {
    fn message(&self) -> String {
        format!("{} GB left", self.free_gb)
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
    format!("@{team} Notice: {}", alert.message())
}
