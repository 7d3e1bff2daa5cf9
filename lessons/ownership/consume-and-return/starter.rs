struct Ticket {
    holder: String,
    stamps: u32,
}

impl Drop for Ticket {
    fn drop(&mut self) {
        println!("{}: ticket void", self.holder);
    }
}

fn stamp(ticket: Ticket) -> Ticket {
    todo!()
}

fn discard<T>(value: T) {
    todo!()
}
