// fails: each_call_gives_a_new_ticket, machines_count_on_their_own, numbers_have_at_least_three_digits
// note: The machine gives its first ticket again. Only captures last from one call to the next,
//   so the counter has to be declared outside the closure's body and changed inside it.
fn ticket_machine(prefix: String) -> impl FnMut() -> String {
    move || {
        let mut number = 0;
        number += 1;
        format!("{prefix}-{number:03}")
    }
}
