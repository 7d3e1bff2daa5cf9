fn confirm(booking: Booking) -> (String, Booking) {
    let text = match booking.note {
        Some(ref note) => note.text.as_str(),
        None => "no note",
    };
    (format!("Table {}: {text}", booking.table), booking)
}
