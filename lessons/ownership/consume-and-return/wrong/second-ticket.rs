// fails: stamp_returns_the_same_ticket
// note: The count is right, but what came back is not the ticket that went in,
//   with its holder untouched. `stamp` owns the original, so it can change that
//   one field and hand the whole ticket back.
fn stamp(ticket: Ticket) -> Ticket {
    Ticket {
        holder: ticket.holder.clone(),
        stamps: ticket.stamps + 1,
    }
}

fn discard<T>(_value: T) {}
