// fails: a_note_still_cannot_be_cloned
// note: That works, but by making `Note` cloneable, and a copy made only to be read
//   is wasted. Leave the structs as they were, and have the pattern borrow the
//   note.
#[derive(Clone)]
struct Note {
    text: String,
}

fn confirm(booking: Booking) -> (String, Booking) {
    let table = booking.table;
    let line = match booking.note.clone() {
        Some(note) => format!("Table {table}: {}", note.text),
        None => format!("Table {table}: no note"),
    };
    (line, booking)
}
