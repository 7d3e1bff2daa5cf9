fn guest_list(host: &str, replies: &[&str]) -> Vec<String> {
    let mut guests: Vec<String> = Vec::new();
    let mut invite = |name: &str| {
        let name = name.to_string();
        if !guests.contains(&name) {
            guests.push(name);
        }
    };

    invite(host);
    for name in replies {
        invite(name);
    }
    guests
}
