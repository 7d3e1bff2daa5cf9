// fails: numbers_have_at_least_three_digits
// note: The first few tickets are right, but larger numbers are not. Let a width in the format
//   string add the zeros, and use a counter that can pass 999.
fn ticket_machine(prefix: String) -> impl FnMut() -> String {
    let mut number = 0;
    move || {
        number += 1;
        format!("{prefix}-00{number}")
    }
}
