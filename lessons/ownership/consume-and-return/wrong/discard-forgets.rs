// fails: discard_accepts_any_type, discard_drops_its_value_once
// note: `stamp` is done, but `discard` does not yet drop its value and return.
//   An owner drops what it holds at the closing brace, unless something gets in
//   the way, such as `mem::forget` or a leftover `todo!()`.
fn stamp(mut ticket: Ticket) -> Ticket {
    ticket.stamps += 1;
    ticket
}

fn discard<T>(value: T) {
    std::mem::forget(value);
}
