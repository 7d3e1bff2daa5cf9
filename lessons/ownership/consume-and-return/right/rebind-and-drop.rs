fn stamp(ticket: Ticket) -> Ticket {
    let mut stamped = ticket;
    stamped.stamps += 1;
    stamped
}

fn discard<T>(value: T) {
    drop(value);
}
