trait Alert {
    fn message(&self) -> String;
    fn banner(&self) -> String {
        String::from("Notice: ") + &self.message()
    }
}

impl Alert for LowDisk {
    fn message(&self) -> String {
        self.free_gb.to_string() + " GB left"
    }
}

impl Alert for Outage {
    fn message(&self) -> String {
        self.service.clone() + " is down"
    }
    fn banner(&self) -> String {
        String::from("URGENT: ") + &self.message()
    }
}

fn page<A: Alert>(team: &str, alert: &A) -> String {
    format!("@{} {}", team, alert.banner())
}
