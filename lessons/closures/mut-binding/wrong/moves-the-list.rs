// error: E0382
// mentions: into closure
// note: The closure has taken the value for itself, so the function can no longer use it. It
//   only needs to borrow the list, which it does unasked when there is no `move`.
fn guest_list(host: &str, replies: &[&str]) -> Vec<String> {
    let mut guests: Vec<String> = Vec::new();
    let mut invite = move |name: &str| guests.push(name.to_string());
    invite(host);
    for name in replies {
        invite(name);
    }
    guests
}
