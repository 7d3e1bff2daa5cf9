// fails: the_booking_comes_back_with_its_note
// note: The line is right, but the booking does not come back as it went in. Taking
//   the note out, or building a booking without it, loses it for good. You only
//   need to read the note, so borrow it.
fn confirm(mut booking: Booking) -> (String, Booking) {
    let table = booking.table;
    let line = match booking.note.take() {
        Some(note) => format!("Table {table}: {}", note.text),
        None => format!("Table {table}: no note"),
    };
    (line, booking)
}
