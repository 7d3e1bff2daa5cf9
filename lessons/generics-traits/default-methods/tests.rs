use super::*;

struct UnseenDoorAlert;

impl Alert for UnseenDoorAlert {
    fn message(&self) -> String {
        "door open".to_string()
    }
}

struct UnseenFireAlert;

impl Alert for UnseenFireAlert {
    fn message(&self) -> String {
        "smoke".to_string()
    }

    fn banner(&self) -> String {
        "FIRE".to_string()
    }
}

#[test]
fn low_disk_is_a_notice() {
    assert_eq!(
        LowDisk { free_gb: 12 }.message(),
        "12 GB left",
        "the message for 12 GB"
    );
    assert_eq!(
        LowDisk { free_gb: 3 }.banner(),
        "Notice: 3 GB left",
        "the banner for 3 GB"
    );
}

#[test]
fn an_outage_is_urgent() {
    let outage = Outage {
        service: "search".to_string(),
    };
    assert_eq!(outage.message(), "search is down", "the message for search");
    assert_eq!(
        outage.banner(),
        "URGENT: search is down",
        "the banner for search"
    );
}

#[test]
fn the_provided_banner_uses_any_alerts_message() {
    assert_eq!(
        UnseenDoorAlert.banner(),
        "Notice: door open",
        "a new alert whose message is door open"
    );
}

#[test]
fn page_addresses_the_team() {
    assert_eq!(
        page("ops", &LowDisk { free_gb: 3 }),
        "@ops Notice: 3 GB left",
        "paging ops about 3 GB"
    );
}

#[test]
fn page_uses_an_overridden_banner() {
    assert_eq!(
        page("all", &UnseenFireAlert),
        "@all FIRE",
        "paging all with a new alert whose banner is FIRE"
    );
}
