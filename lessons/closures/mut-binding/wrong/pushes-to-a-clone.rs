// fails: guests_follow_in_order_of_reply, nobody_is_listed_twice, the_host_is_on_the_list
// note: Even the list with just the host is wrong. Check that the vector you push to is the one
//   you return: a clone is a separate vector, and changes to it never reach the original.
fn guest_list(host: &str, replies: &[&str]) -> Vec<String> {
    let guests: Vec<String> = Vec::new();
    let invite = |name: &str| guests.clone().push(name.to_string());
    invite(host);
    for name in replies {
        invite(name);
    }
    guests
}
