fn guest_list(host: &str, replies: &[&str]) -> Vec<String> {
    let invite = |guests: &mut Vec<String>, name: &str| {
        if !guests.iter().any(|guest| guest == name) {
            guests.push(name.to_owned());
        }
    };
    let mut guests = vec![host.to_owned()];
    for name in replies {
        invite(&mut guests, name);
    }
    guests
}
