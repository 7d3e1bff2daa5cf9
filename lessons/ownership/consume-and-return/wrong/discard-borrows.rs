// error: E0308 in tests
// note: A signature no longer fits the tests. Both functions take their argument
//   by value, and `stamp` returns the ticket. Only an owner can end a value's
//   life, so a `discard` that borrowed would leave it alive.
fn stamp(mut ticket: Ticket) -> Ticket {
    ticket.stamps += 1;
    ticket
}

fn discard<T>(_value: &T) {}
