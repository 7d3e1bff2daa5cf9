struct Ticket {
    holder: String,
    stamps: u32,
}

impl Drop for Ticket {
    fn drop(&mut self) {
        println!("{}: ticket void", self.holder);
    }
}

fn stamp(mut ticket: Ticket) -> Ticket {
    ticket.stamps += 1;
    ticket
}

fn discard<T>(_value: T) {}
